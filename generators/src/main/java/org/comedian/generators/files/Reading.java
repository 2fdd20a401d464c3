package org.comedian.generators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.comedian.core.Labels;
import org.comedian.core.Parameter;
import org.comedian.generators.files.ReadOptions.Format;
import org.comedian.generators.files.ReadOptions.Role;

/** One reading of an instance: its options, which of them were used, and the notes for the user. */
final class Reading {
  private final ReadOptions options;
  private final Set<String> usedParameters = new HashSet<>();
  private final Set<Role> usedRoles = EnumSet.noneOf(Role.class);
  private final List<String> notes = new ArrayList<>();

  Reading(ReadOptions options) {
    this.options = options;
  }

  /** An option's value. Asking for it declares that it applies to what is being read. */
  <T> Optional<T> use(Parameter<T> parameter) {
    usedParameters.add(parameter.name());
    return options.settings().find(parameter);
  }

  boolean has(Parameter<?> parameter) {
    return options.settings().find(parameter).isPresent();
  }

  /** What the user gave for each role; {@link #used} declares that it was followed. */
  Map<Role, String> columns() {
    return options.columns();
  }

  void used(Role role) {
    usedRoles.add(role);
  }

  TextFile open(Path path) {
    TextFile file = TextFile.open(path, use(ReadOptions.ENCODING).orElse(null));
    if (file.guessed()) {
      note(
          file,
          "not UTF-8, so read as " + file.charset() + "; if names look wrong, give --encoding");
    }
    return file;
  }

  void note(TextFile file, String text) {
    String note = file.path().getFileName() + ": " + text;
    // A table may be read twice.
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  List<String> notes() {
    return notes;
  }

  /** Refuses an option that had no effect on a file of this format. */
  void requireAllUsed(TextFile file, Format format) {
    String mend = " this file, read as " + Labels.of(format) + "; ";
    for (Parameter<?> parameter : ReadOptions.PARAMETERS) {
      if (has(parameter) && !usedParameters.contains(parameter.name())) {
        throw file.fault(
            "--"
                + parameter.name().replace('_', '-')
                + " does not apply to"
                + mend
                + "leave it out");
      }
    }
    for (Role role : Role.values()) {
      String header = columns().get(role);
      if (header != null && !usedRoles.contains(role)) {
        throw file.fault(
            "--column "
                + Labels.of(role)
                + "="
                + Phrases.quote(header)
                + " fits no column of"
                + mend
                + "check the role and the header, or leave it out");
      }
    }
  }
}
