package com.ropgen.realrop.replies;

import com.rop.response.NotExistErrorResponse;
import javax.xml.bind.annotation.XmlRootElement;

/** An error of the application's own. */
@XmlRootElement(name = "error")
public class NoSuchPage extends NotExistErrorResponse {
}
