package mdm.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Json;
import mdm.library.Marketplace.Local;
import mdm.library.Marketplace.Remote;
import mdm.library.Marketplace.Source;
import mdm.library.Marketplace.Unknown;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketplaceTest extends Scratch {
  private Source source(String members) {
    String manifest =
        "{'metadata': {'pluginRoot': './plugins'}, 'plugins': [{'name': 'pots', " + members + "}]}";
    Json json = io(() -> Json.parse(manifest.replace('\'', '"')));
    return Marketplace.of(new Disk(), project, json).named("pots").orElseThrow().source();
  }

  private Local local(String root, String... parts) {
    return new Local(path(root), Stream.of(parts).map(this::path).toList());
  }

  @Test
  void aBareNameLiesUnderThePluginRoot() {
    skillAt("pots/skills/kiln");
    assertThat(source("'source': 'pots'")).isEqualTo(local("plugins/pots", "plugins/pots"));
  }

  @Test
  void aPathCountsFromTheTopUnlessOnlyThePluginRootHasIt() {
    assertThat(source("'source': './pots/'")).isEqualTo(local("pots", "pots"));
    skillAt("plugins/pots/skills/kiln");
    assertThat(source("'source': './pots'")).isEqualTo(local("plugins/pots", "plugins/pots"));
    skillAt("pots/skills/kiln");
    assertThat(source("'source': './pots'")).isEqualTo(local("pots", "pots"));
  }

  @Test
  void aListAddsToAPluginsSkillsButIsAllOfTheMarketplacesOwn() {
    assertThat(source("'source': './pots', 'skills': ['./more']"))
        .isEqualTo(local("pots", "pots/more", "pots/skills"));
    for (String top : List.of(".", "./")) {
      assertThat(source("'source': '" + top + "', 'skills': './more'"))
          .isEqualTo(local(".", "more"));
    }
  }

  @Test
  void anotherRepositoryHasAnAddressARefAndAPath() {
    assertThat(source("'source': {'source': 'github', 'repo': 'acme/pots', 'ref': 'v1'}"))
        .isEqualTo(new Remote("acme/pots", "v1", ""));
    assertThat(source("'source': {'source': 'url', 'url': '../up', 'ref': 'v1', 'sha': 'abc'}"))
        .isEqualTo(new Remote("../up", "abc", ""));
    assertThat(source("'source': {'source': 'git-subdir', 'url': 'acme/all', 'path': './.a/b/'}"))
        .isEqualTo(new Remote("acme/all", "", ".a/b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'source': 'npm', 'package': 'pots'}",
        "{'source': 'archive', 'url': 'https://example.invalid/pots.zip'}",
        "'/pots'",
        "'group/pots'",
        "'./po\\u0000ts'",
        "''",
        "7"
      })
  void anyOtherSourceIsUnknown(String written) {
    assertThat(source("'source': " + written)).isEqualTo(new Unknown());
  }
}
