package org.psml.app.studio.export;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.render.StillPicture;

/** The size of a picture in pixels, as a user types it. */
record PictureSize(int width, int height) {
  private static final Pattern TYPED =
      Pattern.compile("([0-9]{1,9})(?:\\s*[xX×*\\s]\\s*([0-9]{1,9}))?");

  /** Reads a width and a height, or a width alone, which keeps the proportions of this size. */
  Optional<PictureSize> changedTo(String typed) {
    Matcher parts = TYPED.matcher(typed.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    int newWidth = Integer.parseInt(parts.group(1));
    int newHeight =
        parts.group(2) == null
            ? (int) Math.max(1, Math.rint((double) newWidth * height / width))
            : Integer.parseInt(parts.group(2));
    return Optional.of(new PictureSize(newWidth, newHeight));
  }

  /** Why no picture can have a typed size. */
  Optional<String> objectionTo(String typed) {
    return changedTo(typed).filter(PictureSize::isPossible).isPresent()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Type a size such as 3000 × 2000, with 1 to %,d pixels on a side and at most %,d in all",
                StillPicture.MAX_SIDE,
                StillPicture.MAX_PIXELS));
  }

  private boolean isPossible() {
    return Math.min(width, height) >= 1
        && Math.max(width, height) <= StillPicture.MAX_SIDE
        && (long) width * height <= StillPicture.MAX_PIXELS;
  }

  @Override
  public String toString() {
    return width + " × " + height;
  }
}
