/**
 * What the methods share: what each says about itself, and what it finds out about a rule. Not
 * exported.
 */
@NullMarked
package io.sojourn.inventory.evaluation;

import org.jspecify.annotations.NullMarked;
