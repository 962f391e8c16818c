package org.series200.debugger.profile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.series200.debugger.sources.Sources;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;

/** A profile as a file: a page if its name ends in .html or .htm, and otherwise CSV. */
public final class ProfileFile {
  private ProfileFile() {}

  /**
   * Claims the file, which the job's next writing gives the profile as it is then.
   *
   * @param title names the run
   * @param sources for the cards of a source map that does not hold their text
   */
  public static void claim(
      Job job, Path file, Supplier<Profile> profile, String title, Sources sources)
      throws BadInputException {
    boolean page = Set.of("html", "htm").contains(HostFiles.extension(file.toString()));
    Supplier<String> text =
        () ->
            page
                ? new ProfilePage(profile.get(), sources).text(title)
                : ProfileCsv.text(profile.get());
    job.files()
        .output(Role.PROFILE, file)
        .from(() -> text.get().getBytes(StandardCharsets.UTF_8), () -> true);
  }
}
