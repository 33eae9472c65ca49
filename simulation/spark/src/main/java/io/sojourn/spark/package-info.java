/** Runs replications and sweep points on Apache Spark, with the digits of a local run. */
@NullMarked
package io.sojourn.spark;

import org.jspecify.annotations.NullMarked;
