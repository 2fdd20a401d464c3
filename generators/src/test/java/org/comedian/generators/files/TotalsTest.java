package org.comedian.generators.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.comedian.generators.LoadedInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsTest extends Scratch {
  private static final String NORTH = "id,lat,lon,pop~a,50,1,2~b,52,2,3~";
  private static final String SOUTH = "c,40,7,10~d,44,9,20~";

  @ParameterizedTest
  @ValueSource(
      strings = {
        NORTH + "Subtotal,,,5~" + SOUTH + "Subtotal,,,30~Total,,,35",
        NORTH + "Sub-total north,17,4,5~" + SOUTH,
        NORTH + "North Total,102,3,5~" + SOUTH + "South Total,84,16,30~Grand Total,186,19,35",
        NORTH + "Total,51,1.5,5~" + SOUTH + "Total,42,8,30",
        NORTH + "Total,,,5~" + SOUTH,
        NORTH + SOUTH + "TOTAL:,0,0,35",
        NORTH + SOUTH + "Total,46.5,4.8,35"
      })
  void totalsAreSkippedWithANote(String text) {
    LoadedInstance loaded = load(text, "");
    assertSame(loaded.instance(), read(NORTH + SOUTH, ""));
    assertThat(loaded.notes()).anyMatch(note -> note.contains("skipped the totals on line"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NORTH + "Total,51.2,1.4,4~" + SOUTH,
        NORTH + SOUTH + "Total,0,0,4",
        NORTH + "Total Wine,17,4,5~" + SOUTH,
        "id,x,y,pop,rating~a,0,0,1,Good~b,4,0,1,Poor~c,2,0,2,Average~d,5,5,1,Good~e,1,1,9,Average",
        "id,lat,lon,pop~Total,50,1,2~Total Wine,52,2,2~Total,51.1,3,2~" + SOUTH
      })
  void aPlaceMayBeCalledTotal(String text) {
    assertThat(read(text, "").facilities()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        NORTH + "Subtotal,17,4,9~" + SOUTH + "! 4 ! totals",
        NORTH + "Total,17,4,5~" + SOUTH + "! 4 ! totals",
        NORTH + SOUTH + "Total,17,4,41 ! 6 ! totals",
        NORTH + "Subtotal,,,5~" + SOUTH + "Total,17,4,1 ! 7 ! totals",
        NORTH + "Total Wine,,,9~" + SOUTH + "! 4 ! is missing",
        "id,lat,lon~a,50,1~b,50,1~Total,100,2 ! 4 ! totals",
        "id,x,y~a,1,1~b,2,5~Average,1.5,3 ! 4 ! totals",
        "id,lat,lon,pop~Total,1,1,30~" + SOUTH + "! 2 ! totals"
      })
  void aRowThatMayBeEitherIsRefused(String text, int line, String message) {
    assertRefused(text, "", line, message);
  }
}
