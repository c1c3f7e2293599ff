/** The method of Jia, Mariani, Lü and Jiang (arXiv:2104.12540): the Delta-property, nabla and D-Top. Internal. */
@NullMarked
package org.nabla.core.conflict;

import org.jspecify.annotations.NullMarked;
