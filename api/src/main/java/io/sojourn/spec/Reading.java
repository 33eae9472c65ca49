package io.sojourn.spec;

import io.sojourn.expression.Context;
import io.sojourn.plugin.Plugins;
import java.util.function.Consumer;

/**
 * What is needed to turn the text of a model into values.
 *
 * @param warnings takes what the user should know of how the text was understood
 */
public record Reading(
    Context context, Plugins plugins, DataSource data, Consumer<String> warnings) {}
