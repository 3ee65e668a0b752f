using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

/// <summary>What a command read. Make it before computing, so that its hashes are of the files as they were read.</summary>
/// <param name="Form">What the input was taken to be.</param>
/// <param name="Inputs">Each file, by its full path.</param>
/// <param name="Notices">What reading skipped or assumed.</param>
internal sealed record Reading(string Form, HashedFile[] Inputs, IReadOnlyList<Notice> Notices)
{
    public static Reading Nothing { get; } = new("", [], []);

    public static Reading Of(string form, IEnumerable<string> files, IReadOnlyList<Notice> notices) => new(form, [.. files.Select(HashedFile.Of)], notices);

    /// <summary>Several readings as one, with nothing repeated. The first gives the form.</summary>
    public static Reading Together(params IReadOnlyList<Reading> parts) =>
        new(parts[0].Form, [.. parts.SelectMany(part => part.Inputs).DistinctBy(input => input.Path)], [.. parts.SelectMany(part => part.Notices).Distinct()]);
}

/// <summary>What a command found, ready to be written.</summary>
/// <param name="Reading">What it read.</param>
/// <param name="Notices">The result's own notices.</param>
/// <param name="Tables">The result's tables, but for any that are already in the draft.</param>
/// <param name="Answer">A few plain lines for the terminal.</param>
/// <param name="Report">Makes the page. A shard has none.</param>
internal sealed record Findings(
    Reading Reading, IEnumerable<Notice> Notices, IEnumerable<ResultFile> Tables, IReadOnlyList<string> Answer, Func<ReportContext, string>? Report);

/// <summary>What is left to say of a result that has been written.</summary>
/// <param name="Inputs">The files that were read.</param>
/// <param name="Notices">All of them.</param>
/// <param name="Answer">For the terminal.</param>
/// <param name="Identity">That of a study which comes in parts.</param>
internal sealed record Product(HashedFile[] Inputs, Notice[] Notices, IReadOnlyList<string> Answer, BatchIdentity? Identity);
