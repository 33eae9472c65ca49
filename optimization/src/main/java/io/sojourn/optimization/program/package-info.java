/** Linear and integer programs, by ojAlgo. Not exported. */
@NullMarked
package io.sojourn.optimization.program;

import org.jspecify.annotations.NullMarked;
