package com.ropgen.realrop.binding;

import com.rop.annotation.IgnoreSign;

/** Makes its implementations unsigned. */
@IgnoreSign
public interface Credential {
}
