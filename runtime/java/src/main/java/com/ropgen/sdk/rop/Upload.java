package com.ropgen.sdk.rop;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.io.WriteAbortedException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A file to send. It has content and a type, such as {@code png}, which defaults to the extension of its name. */
public final class Upload implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient Path path;
  private final byte[] content;
  private final String name;
  private final String type;

  private Upload(Path path, byte[] content, String name, String type) {
    this.path = path;
    this.content = content;
    this.name = name;
    this.type = type;
  }

  /** Returns an upload that is streamed from a file each time it is sent. */
  public static Upload of(Path path) {
    return new Upload(path, null, Objects.toString(path.getFileName(), ""), null);
  }

  /** Returns an upload of bytes, which are not copied. It needs a name or a type. */
  public static Upload of(byte[] content) {
    return new Upload(null, Objects.requireNonNull(content, "content"), "", null);
  }

  /** Reads a stream into memory, so that a retry can send it again, and leaves it open. */
  public static Upload of(InputStream content) throws IOException {
    return of(Streams.readUpTo(content, Integer.MAX_VALUE));
  }

  /** Returns a copy with another file name, such as {@code photo.png}. */
  public Upload withName(String name) {
    return new Upload(path, content, Objects.requireNonNull(name, "name"), type);
  }

  /** Returns a copy with another type, such as {@code png}. */
  public Upload withType(String type) {
    return new Upload(path, content, name, type);
  }

  /** Returns the file's name. */
  public String getName() {
    if (!name.isEmpty()) {
      return name;
    }
    return Text.isEmpty(type) ? "file" : "file." + type;
  }

  /** Returns the file's type, which is empty if it has none. */
  public String getType() {
    if (!Text.isEmpty(type)) {
      return type;
    }
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  long size() throws IOException {
    if (path == null) {
      return content.length;
    }
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new IOException(path + " is not a readable file");
    }
    return Files.size(path);
  }

  InputStream open() throws IOException {
    return path == null ? new ByteArrayInputStream(content) : Files.newInputStream(path);
  }

  byte[] bytes() throws IOException {
    return path == null ? content : Files.readAllBytes(path);
  }

  @JsonValue
  private Object toJson() {
    return JsonForm.write(WireType.FILE, this, 0);
  }

  @JsonCreator
  private static Upload fromJson(Object json) {
    return JsonForm.read(WireType.FILE, json, "the upload");
  }

  /** Serialises a file as its content, since its path means nothing on another machine. */
  private Object writeReplace() throws ObjectStreamException {
    try {
      return path == null ? this : new Upload(null, bytes(), name, type);
    } catch (IOException e) {
      throw new WriteAbortedException(path + " can't be read", e);
    }
  }

  /** Compares the name, the type, and the path or the bytes. No file is read. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Upload && identity().equals(((Upload) other).identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  private List<Object> identity() {
    return Arrays.asList(getName(), getType(), path == null ? ByteBuffer.wrap(content) : path);
  }

  @Override
  public String toString() {
    return "Upload{" + getName() + "}";
  }
}
