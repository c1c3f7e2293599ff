/** Controls what Gephi's Overview shows. Projects store GroupFilter by name. */
@NullMarked
package org.nabla.plugin.view;

import org.jspecify.annotations.NullMarked;
