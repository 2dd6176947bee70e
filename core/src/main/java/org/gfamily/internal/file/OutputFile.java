package org.gfamily.internal.file;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.gfamily.error.InvalidInputException;

/**
 * A file that is written, whole or not at all.
 *
 * @param path the name that the user gave
 */
public record OutputFile(Path path) {
  /** Returns what follows the last dot of the name, in lower case; empty if there is no dot. */
  public String extension() {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /**
   * Refuses a place that cannot be written, or that is one of the other files of the command under
   * any name or link.
   */
  public void check(Collection<Path> others) {
    Path target = resolve(path);
    for (Path other : others) {
      if (isSameFile(target, resolve(other))) {
        throw refusal("this command also uses it as " + other + "; choose another name");
      }
    }
    Path folder = target.getParent();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw refusal(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal("there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw refusal("permission denied");
    }
  }

  /** Writes a file beside the target and renames it, so that no reader sees a part. */
  public void write(byte[] content) {
    Path target = resolve(path);
    Path partial = target.resolveSibling(".gfamily-" + UUID.randomUUID() + ".part");
    try {
      try {
        store(content, partial, target);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (FileSystemException e) {
      throw refusal(Objects.requireNonNullElse(e.getReason(), "the folder cannot be written"));
    } catch (IOException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /** Uses a stream, as a channel would refuse an interrupted thread that saves its work. */
  private static void store(byte[] content, Path partial, Path target) throws IOException {
    try (FileOutputStream out = new FileOutputStream(Files.createFile(partial).toFile())) {
      copyPermissions(target, partial);
      out.write(content);
      out.getFD().sync();
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }

  /** Follows the links in as much of the path as exists. */
  private static Path resolve(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : resolve(folder).resolve(absolute.getFileName());
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false; // The names differ, and one of the files does not exist.
    }
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException("cannot write " + path + ": " + reason);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
