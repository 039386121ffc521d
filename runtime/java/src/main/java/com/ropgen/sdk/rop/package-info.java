/**
 * Signs and sends calls to a Rop-style gateway, and reads its replies.
 *
 * <p>Callers meet the options, uploads, downloads and exceptions. The classes whose names start with Wire are for
 * generated code.
 */
package com.ropgen.sdk.rop;
