package io.sprunje.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The README's code is that of the example, which CI builds and runs. */
class ReadmeTest {
  @Test
  void everyJavaAndHtmlBlockIsInTheExample() throws IOException {
    StringBuilder example = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("../docs/examples/war/src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        example.append(Files.readString(file));
      }
    }
    List<String> blocks =
        Pattern.compile("(?s)```(?:java|html)(.*?)```")
            .matcher(Files.readString(Path.of("../README.md")))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(blocks)
        .hasSize(3)
        .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block));
  }
}
