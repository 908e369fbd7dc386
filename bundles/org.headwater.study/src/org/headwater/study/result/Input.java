package org.headwater.study.result;

/**
 * A file that a result was computed from.
 *
 * @param elementId the data element that names it
 * @param file the path as the model gives it
 * @param sha256 in hexadecimal
 */
public record Input(String elementId, String file, long sizeBytes, String sha256) {}
