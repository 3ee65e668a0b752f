using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>What a command read. Make it before computing, so that its hashes are of the files as they were read.</summary>
/// <param name="form">What the input was taken to be.</param>
/// <param name="files">The full path of each file.</param>
/// <param name="notices">What reading skipped or assumed.</param>
internal sealed class Reading(string form, IReadOnlyList<string> files, IReadOnlyList<Notice> notices)
{
    public string Form => form;

    public HashedFile[] Inputs { get; } = [.. files.Select(HashedFile.Of)];

    public IReadOnlyList<Notice> Notices => notices;
}

/// <summary>What a command found, ready to be written.</summary>
/// <param name="Reading">What it read.</param>
/// <param name="Notices">The result's own notices.</param>
/// <param name="Tables">The result's tables.</param>
/// <param name="Answer">A few plain lines for the terminal.</param>
/// <param name="Report">Makes the page.</param>
internal sealed record Findings(
    Reading Reading, IEnumerable<Notice> Notices, IEnumerable<ResultFile> Tables, IReadOnlyList<string> Answer, Func<ReportContext, string> Report);
