package org.headwater.study.result;

/**
 * A value of the model that a result was computed from, as it stood then.
 *
 * @param element the element's name and type, for people
 * @param label the feature's name, for people
 * @param value as the model file writes it; the id of the target for a reference
 */
public record Setting(String elementId, String element, String feature, String label, String value, String unit) {}
