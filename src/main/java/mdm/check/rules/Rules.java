package mdm.check.rules;

import java.util.List;
import java.util.stream.Stream;
import mdm.check.rule.Rule;
import mdm.check.rules.body.BodyArgument;
import mdm.check.rules.body.BodyAttachment;
import mdm.check.rules.body.BodyConflictMarker;
import mdm.check.rules.body.BodyEmpty;
import mdm.check.rules.body.BodyInvisible;
import mdm.check.rules.body.BodyPlaceholder;
import mdm.check.rules.body.BodyStrayCommand;
import mdm.check.rules.body.BodyTooLong;
import mdm.check.rules.body.BodyUnclosedFence;
import mdm.check.rules.body.BodyUnsetVariable;
import mdm.check.rules.budget.BudgetExceeded;
import mdm.check.rules.conflict.ConflictBuiltIn;
import mdm.check.rules.conflict.ConflictCase;
import mdm.check.rules.conflict.ConflictCommand;
import mdm.check.rules.conflict.ConflictDuplicateName;
import mdm.check.rules.conflict.ConflictShadowed;
import mdm.check.rules.conflict.ConflictSynced;
import mdm.check.rules.description.DescriptionMarkup;
import mdm.check.rules.description.DescriptionMissing;
import mdm.check.rules.description.DescriptionTooLong;
import mdm.check.rules.file.FileBom;
import mdm.check.rules.file.FileEncoding;
import mdm.check.rules.file.FileLinkAsText;
import mdm.check.rules.file.FileMisnamed;
import mdm.check.rules.file.FileNameCase;
import mdm.check.rules.file.FileNotInFolder;
import mdm.check.rules.file.FileNotLinked;
import mdm.check.rules.file.FileTooDeep;
import mdm.check.rules.file.FileTooLarge;
import mdm.check.rules.file.FileUnmerged;
import mdm.check.rules.file.FileUnreadable;
import mdm.check.rules.file.FileUploadContents;
import mdm.check.rules.file.FileUploadSize;
import mdm.check.rules.frontmatter.FrontmatterComment;
import mdm.check.rules.frontmatter.FrontmatterDuplicateKey;
import mdm.check.rules.frontmatter.FrontmatterInvalid;
import mdm.check.rules.frontmatter.FrontmatterLookAlike;
import mdm.check.rules.frontmatter.FrontmatterMarker;
import mdm.check.rules.frontmatter.FrontmatterMisplaced;
import mdm.check.rules.frontmatter.FrontmatterMisread;
import mdm.check.rules.frontmatter.FrontmatterMissing;
import mdm.check.rules.frontmatter.FrontmatterMisspelledKey;
import mdm.check.rules.frontmatter.FrontmatterNoEffect;
import mdm.check.rules.frontmatter.FrontmatterType;
import mdm.check.rules.frontmatter.FrontmatterUnclosed;
import mdm.check.rules.frontmatter.FrontmatterUnknownKey;
import mdm.check.rules.frontmatter.FrontmatterUnquoted;
import mdm.check.rules.frontmatter.FrontmatterValue;
import mdm.check.rules.host.HostCopyDiffers;
import mdm.check.rules.host.HostManualLost;
import mdm.check.rules.host.HostSkipped;
import mdm.check.rules.host.HostStraySkill;
import mdm.check.rules.host.HostUnreachable;
import mdm.check.rules.judge.JudgeContradiction;
import mdm.check.rules.judge.JudgeNoCommand;
import mdm.check.rules.judge.JudgeNoContract;
import mdm.check.rules.judge.JudgeNoElse;
import mdm.check.rules.judge.JudgeNoExample;
import mdm.check.rules.judge.JudgeShouldScript;
import mdm.check.rules.manifest.ManifestInvalid;
import mdm.check.rules.manifest.ManifestOmitsSkill;
import mdm.check.rules.name.NameCharacters;
import mdm.check.rules.name.NameFormat;
import mdm.check.rules.name.NameMismatch;
import mdm.check.rules.name.NameMissing;
import mdm.check.rules.name.NameReserved;
import mdm.check.rules.ref.RefBrokenLink;
import mdm.check.rules.ref.RefCase;
import mdm.check.rules.ref.RefDeleted;
import mdm.check.rules.ref.RefGlob;
import mdm.check.rules.ref.RefHeading;
import mdm.check.rules.ref.RefIdentifier;
import mdm.check.rules.ref.RefIgnored;
import mdm.check.rules.ref.RefMissing;
import mdm.check.rules.ref.RefMoved;
import mdm.check.rules.ref.RefSkill;
import mdm.check.rules.ref.RefTask;
import mdm.check.rules.ref.RefUnclickable;
import mdm.check.rules.script.ScriptCrlf;
import mdm.check.rules.script.ScriptNoShebang;
import mdm.check.rules.script.ScriptNotExecutable;
import mdm.check.rules.script.ScriptSyntax;
import mdm.check.rules.script.ScriptWaits;
import mdm.check.rules.style.StyleBareProhibition;
import mdm.check.rules.style.StyleDeepReference;
import mdm.check.rules.style.StyleDoublePrefix;
import mdm.check.rules.style.StyleHedge;
import mdm.check.rules.style.StyleKitchenSink;
import mdm.check.rules.style.StyleMachinePath;
import mdm.check.rules.style.StyleNoContents;
import mdm.check.rules.style.StyleOnExit;
import mdm.check.rules.style.StyleRepeatedPassage;
import mdm.check.rules.style.StyleShouting;
import mdm.check.rules.style.StyleStageGap;
import mdm.check.rules.style.StyleStageNoExit;
import mdm.check.rules.style.StyleStepGap;
import mdm.check.rules.style.StyleTemplateMarker;
import mdm.check.rules.style.StyleUncitedFile;
import mdm.check.rules.style.pitch.StyleFirstPerson;
import mdm.check.rules.style.pitch.StyleNoTrigger;
import mdm.check.rules.style.pitch.StyleOverEager;
import mdm.check.rules.style.pitch.StyleSimilarDescription;
import mdm.check.rules.style.pitch.StyleVagueDescription;
import mdm.check.rules.team.TeamName;
import mdm.check.rules.team.TeamSection;

/** Every rule, in the order of the manual. Findings at one place come in this order too. */
public final class Rules {
  private static final List<Rule> OF_VALIDATE =
      List.of(
          new FileUnreadable(),
          new FileEncoding(),
          new FileBom(),
          new FileNameCase(),
          new FileTooDeep(),
          new FileNotInFolder(),
          new FileMisnamed(),
          new FileLinkAsText(),
          new FileNotLinked(),
          new FileTooLarge(),
          new FileUploadSize(),
          new FileUploadContents(),
          new FileUnmerged(),
          new FrontmatterMissing(),
          new FrontmatterMisplaced(),
          new FrontmatterUnclosed(),
          new FrontmatterMarker(),
          new FrontmatterInvalid(),
          new FrontmatterUnquoted(),
          new FrontmatterMisread(),
          new FrontmatterLookAlike(),
          new FrontmatterDuplicateKey(),
          new FrontmatterMisspelledKey(),
          new FrontmatterUnknownKey(),
          new FrontmatterType(),
          new FrontmatterValue(),
          new FrontmatterComment(),
          new FrontmatterNoEffect(),
          new NameMissing(),
          new NameFormat(),
          new NameCharacters(),
          new NameReserved(),
          new NameMismatch(),
          new DescriptionMissing(),
          new DescriptionTooLong(),
          new DescriptionMarkup(),
          new BodyEmpty(),
          new BodyTooLong(),
          new BodyUnclosedFence(),
          new BodyPlaceholder(),
          new BodyConflictMarker(),
          new BodyInvisible(),
          new BodyArgument(),
          new BodyStrayCommand(),
          new BodyAttachment(),
          new BodyUnsetVariable(),
          new RefBrokenLink(),
          new RefMissing(),
          new RefCase(),
          new RefMoved(),
          new RefDeleted(),
          new RefHeading(),
          new RefSkill(),
          new RefTask(),
          new RefIdentifier(),
          new RefGlob(),
          new RefIgnored(),
          new RefUnclickable(),
          new ConflictShadowed(),
          new ConflictCommand(),
          new ConflictDuplicateName(),
          new ConflictCase(),
          new ConflictBuiltIn(),
          new ConflictSynced(),
          new BudgetExceeded(),
          new ManifestInvalid(),
          new ManifestOmitsSkill(),
          new HostUnreachable(),
          new HostSkipped(),
          new HostCopyDiffers(),
          new HostManualLost(),
          new HostStraySkill(),
          new TeamName(),
          new TeamSection());

  /** Apart, so that validate does not pay for compiling their patterns. */
  private static final class OfReview {
    static final List<Rule> RULES =
        List.of(
            new StyleNoTrigger(),
            new StyleVagueDescription(),
            new StyleOverEager(),
            new StyleFirstPerson(),
            new StyleSimilarDescription(),
            new StyleStageGap(),
            new StyleStageNoExit(),
            new StyleUncitedFile(),
            new StyleDeepReference(),
            new StyleNoContents(),
            new StyleOnExit(),
            new StyleMachinePath(),
            new StyleDoublePrefix(),
            new StyleHedge(),
            new StyleShouting(),
            new StyleBareProhibition(),
            new StyleRepeatedPassage(),
            new StyleKitchenSink(),
            new StyleTemplateMarker(),
            new StyleStepGap(),
            new ScriptSyntax(),
            new ScriptNotExecutable(),
            new ScriptNoShebang(),
            new ScriptCrlf(),
            new ScriptWaits(),
            new JudgeContradiction(),
            new JudgeNoElse(),
            new JudgeNoCommand(),
            new JudgeNoContract(),
            new JudgeNoExample(),
            new JudgeShouldScript());
  }

  private Rules() {}

  public static List<Rule> ofValidate() {
    return OF_VALIDATE;
  }

  public static List<Rule> all() {
    return Stream.concat(OF_VALIDATE.stream(), OfReview.RULES.stream()).toList();
  }

  /** The rule with this id, or those of this family. */
  public static List<Rule> named(String word) {
    return all().stream().filter(rule -> rule.isNamedBy(word)).toList();
  }

  public static List<String> ids() {
    return all().stream().map(Rule::id).toList();
  }
}
