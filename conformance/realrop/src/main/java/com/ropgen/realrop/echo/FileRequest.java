package com.ropgen.realrop.echo;

import com.rop.AbstractRopRequest;
import com.rop.request.UploadFile;
import javax.validation.constraints.NotNull;

/** An upload, which is never signed, beside a parameter that is. */
public class FileRequest extends AbstractRopRequest {
  private String title;

  @NotNull
  private UploadFile file;

  /** Returns the file's title. */
  public String getTitle() {
    return title;
  }

  /** Sets the file's title. */
  public void setTitle(String title) {
    this.title = title;
  }

  /** Returns the file. */
  public UploadFile getFile() {
    return file;
  }

  /** Sets the file. */
  public void setFile(UploadFile file) {
    this.file = file;
  }
}
