package org.headwater.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks a test, or a class of tests, that reads {@code ../shared}. Without that folder it is skipped before it starts. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("shared-data")
@EnabledIf(value = "org.headwater.testing.Checkout#hasSharedData", disabledReason = "../shared/data is missing")
public @interface NeedsSharedData {}
