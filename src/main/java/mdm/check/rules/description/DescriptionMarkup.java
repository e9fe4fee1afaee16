package mdm.check.rules.description;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** The description holds a tag, which uploads refuse. */
public final class DescriptionMarkup extends FileRule {
  private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]{0,200}>");

  public DescriptionMarkup() {
    super(
        "description-markup", Severity.ERROR, "The description holds a tag, which uploads refuse");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.profile() == Profile.UPLOAD) {
      TAG.matcher(Description.of(file))
          .results()
          .findFirst()
          .ifPresent(
              tag ->
                  findings
                      .at(Description.place(file.document()))
                      .help("write it without angle brackets")
                      .report(
                          "the description holds the tag "
                              + tag.group()
                              + ", so the upload is refused"));
    }
  }
}
