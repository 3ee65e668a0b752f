using Heartwood.Formats.Results;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>What a command read.</summary>
/// <param name="Form">What the input was taken to be.</param>
/// <param name="Files">The full path of each file.</param>
/// <param name="Notices">What reading skipped or assumed.</param>
internal sealed record Reading(string Form, IReadOnlyList<string> Files, IReadOnlyList<Notice> Notices);

/// <summary>What a command found, ready to be written.</summary>
/// <param name="Reading">What it read.</param>
/// <param name="Notices">The result's own notices.</param>
/// <param name="Tables">The result's tables.</param>
/// <param name="Answer">A few plain lines for the terminal.</param>
/// <param name="Report">Makes the page.</param>
internal sealed record Findings(
    Reading Reading, IEnumerable<Notice> Notices, IEnumerable<ResultFile> Tables, IReadOnlyList<string> Answer, Func<ReportContext, string> Report);
