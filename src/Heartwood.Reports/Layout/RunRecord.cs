namespace Heartwood.Reports;

/// <summary>The sections that end every page: the model's limits, the settings and the inputs.</summary>
internal static class RunRecord
{
    public static IEnumerable<Section> Sections(ReportContext context, IReadOnlyList<Fact> limits)
    {
        if (limits.Count > 0)
        {
            yield return new("Limits", Blocks.Definitions(limits));
        }

        if (context.Settings.Count > 0)
        {
            yield return new(
                "Settings",
                Blocks.Note($"Every setting of the run. Those changed from the default are marked and come first.{(context.Units == UnitSystem.Us ? " Settings, warnings and the CSV tables are in SI units." : "")}"),
                Markup.Of($"""<dl class="settings">{context.Settings.Where(setting => !setting.IsDefault).Concat(context.Settings.Where(setting => setting.IsDefault)).Select(Setting)}</dl>"""));
        }

        if (context.Inputs.Count > 0)
        {
            yield return new(
                "Inputs",
                context.InputForm == "" ? null : Blocks.Paragraph($"Read as: {context.InputForm}."),
                Markup.Of($"""<dl class="definitions">{context.Inputs.Select(input => Markup.Of($"<div><dt>{input.Name}</dt><dd>SHA-256 <code>{input.Sha256}</code></dd></div>"))}</dl>"""));
        }
    }

    private static Markup Setting(ReportSetting setting) => Markup.Of($"""
        <div><dt><code>{setting.Key}</code></dt><dd>{setting.Value}{(setting.IsDefault ? null : Markup.Of($""" <span class="tag changed">Changed</span>"""))}</dd><dd class="meaning">{setting.Meaning}</dd></div>
        """);
}
