using System.Globalization;
using System.Text.RegularExpressions;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Planning.Credits;

namespace Heartwood.Formats.Carbon;

/// <summary>What the run behind a ledger assumed, so far as its result says. Two that differ in their chances earn credits for no change in management.</summary>
internal sealed partial record LedgerOrigin(string? Seed, IReadOnlyDictionary<string, string> Fire, string? Failures)
{
    private const string CycleKey = "fire_cycle";

    /// <param name="path">A result folder, a ledger or a study file.</param>
    /// <param name="scenario">One that was read from it.</param>
    public static LedgerOrigin Of(string path, ScenarioLedgers scenario)
    {
        var study = StudyOf(FolderOf(path) is { } folder ? Path.Combine(folder, ResultFolder.StudyName) : path);
        var settings = study?.Settings ?? [];
        var fire = settings.Where(value => value.Key is CycleKey or "fire_interval" or "ronv" && value.Texts.Count == 1).ToDictionary(value => value.Key, value => value.Text);
        if (EstateCycle().Match(scenario.Expected.Scenario) is { Success: true } named)
        {
            fire[CycleKey] = named.Groups[1].Success ? named.Groups[1].Value : "none";
        }
        string? One(string key) => settings.FirstOrDefault(value => value.Key == key && value.Texts.Count == 1)?.Text;

        bool lostSome = study?.Command.Texts is ["estate"] && Path.GetExtension(path) != ".csv" && fire.GetValueOrDefault(CycleKey, "none") != "none"
            && int.TryParse(One("replicates"), CultureInfo.InvariantCulture, out int asked) && asked > Math.Max(1, scenario.Replicates.Count);
        return new(scenario.Replicates.Count > 0 ? One("seed") : null, fire, lostSome ? Text.Of($"Of the {One("replicates")} replicates of {scenario.Expected.Scenario}, only {scenario.Replicates.Count:N0} met their plan and have a ledger. The risk is greater than shown.") : null);
    }

    /// <summary>What a result doubted or assumed is as true of its credits.</summary>
    /// <param name="path">A result folder or a ledger.</param>
    public static IEnumerable<Notice> NoticesOf(string path) => FolderOf(path) is not { } folder ? []
        : from notice in NoticeTable.Read(Path.Combine(folder, NoticeTable.Table.Name))
          where notice.IsSerious || notice.Kind == NoticeKind.Assumed
          select notice with
          {
              Kind = notice.Message == NoticeTable.MadeUp ? NoticeKind.Doubtful : notice.Kind,
              Message = $"{notice.Message} (From the result in {Path.GetFileName(folder)}.)",
          };

    public IEnumerable<Notice> Differences(LedgerOrigin project) => Fire
        .Where(own => project.Fire.TryGetValue(own.Key, out string? other) && other != own.Value)
        .Select(own => $"{own.Key} is {own.Value} for the baseline and {project.Fire[own.Key]} for the project. Unless the project itself makes that change, its credits are not earned.")
        .Concat(Seed is null || project.Seed is null || Seed == project.Seed ? [] : [$"The two were run with seeds {Seed} and {project.Seed}, so their replicates met different fires, and luck passes for benefit and for reversal. Run both with one seed."])
        .Concat(new[] { Failures, project.Failures }.OfType<string>())
        .Select(message => new Notice(NoticeKind.Doubtful, message));

    /// <summary>The result folder that a path is, or whose ledger it is.</summary>
    private static string? FolderOf(string path) => Directory.Exists(path) ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
        : LedgerTable.Names.Contains(Path.GetFileName(path)) ? Path.GetDirectoryName(Path.GetFullPath(path)) : null;

    /// <summary>A ledger needs no study, so one that cannot be read is as none.</summary>
    private static StudyFile? StudyOf(string path)
    {
        try
        {
            return path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? StudyFile.Read(path) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>An estate with several cycles names its scenarios for them.</summary>
    [GeneratedRegex(@"\A(?:fire_([0-9.]+)|no_fire)(?:_|\z)")]
    private static partial Regex EstateCycle();
}
