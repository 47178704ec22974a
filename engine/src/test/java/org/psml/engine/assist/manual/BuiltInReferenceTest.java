package org.psml.engine.assist.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;

class BuiltInReferenceTest {
  @Test
  void aNameIsKnownAsSoonAsATableHasIt() {
    Map<ResolvedName, HelpText> entries = new HashMap<>();
    BuiltInReference.read(
        "new.md",
        """
        ## New things

        | Call | Result |
        | --- | --- |
        | `s.girth()` | Its girth |
        | `tally(name)` | Counts. |
        | `tally(name, number)` | Adds. |

        | Member | Result |
        | --- | --- |
        | `text.shout()`, `whisper()` | Changes its case. |
        | `Dice.roll(sides)` | A throw. |

        | Other | Result |
        | --- | --- |
        | `prose()` | No name. |
        """,
        entries);
    assertThat(entries)
        .containsOnlyKeys(
            ResolvedName.anywhere(NameKind.PROPERTY, "girth"),
            ResolvedName.anywhere(NameKind.FUNCTION, "tally"),
            ResolvedName.member("text", "shout"),
            ResolvedName.member("text", "whisper"),
            ResolvedName.member("Dice", "roll"))
        .containsEntry(
            ResolvedName.anywhere(NameKind.FUNCTION, "tally"),
            new HelpText(
                "tally(name)\ntally(name, number)",
                "Counts. Adds.",
                List.of(),
                "new.md#new-things"));
  }
}
