using Heartwood.Cli.Commands;
using Heartwood.Formats.Results;
using Heartwood.Numerics;

namespace Heartwood.Cli.Batches;

/// <summary>What a run is to do of a study that comes in parts. The default is all of it.</summary>
internal sealed record BatchRole
{
    /// <summary>Null for a run that gives the result.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Shards that others have finished.</summary>
    public IReadOnlyList<ShardFolder> Finished { get; init; } = [];

    /// <summary>Whether to stop once the study has been read and checked.</summary>
    public bool OnlyReads { get; init; }
}

/// <summary>The parts of one run. They are kept on the disk as they are finished, and outlast a run that is stopped, so that the same command takes up from there.</summary>
/// <param name="role">What to do.</param>
/// <param name="settings">The program and each setting, as lines of an identity.</param>
/// <param name="folder">The result's.</param>
/// <param name="terminal">Told when parts are taken up or left.</param>
/// <param name="cancellation">If it has been asked for when the run ends, the parts stay.</param>
internal sealed class Batch(BatchRole role, Func<IEnumerable<string>> settings, ResultFolder folder, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private string? path;

    /// <summary>Whether its result has been worked out, and is still to be written. If that fails, as on a full disk, the parts stay.</summary>
    public bool IsWriting { get; set; }

    /// <summary>Known once the study has been read.</summary>
    public BatchIdentity? Identity { get; private set; }

    public PartFile? Parts { get; private set; }

    /// <param name="reading">All that the study reads.</param>
    /// <param name="solve">Does what is not done yet. A shard's result is not used.</param>
    /// <param name="describe">Makes the findings of a whole run.</param>
    public Findings Run<TResult>(Reading reading, Func<Parts, TResult?> solve, Func<TResult, Findings> describe)
    {
        Identity = new([.. settings(), .. reading.Inputs.Select(input => Text.OneLine($"the content of {Path.GetFileName(input.Path)} = {input.Sha256}"))]);
        if (role.Finished.FirstOrDefault(shard => shard.Identity.Differences(Identity) != "") is { } other)
        {
            throw new InputException(new Place(other.Path), $"it was made from another study than this run's: they differ in {other.Identity.Differences(Identity)}.", "Put that back as it was, or make it again.");
        }
        var result = role.OnlyReads ? default : solve(Open(Identity));
        if (role.OnlyReads || role.Shard is not null)
        {
            return new(reading, [], role.OnlyReads ? [] : [ShardFolder.Record(role.Shard!.Value, Identity), ResultFile.Binary(ShardFolder.PartsName, Parts!.CopyTo)], [], null);
        }
        var findings = describe(result!);
        string[] vectors = [.. role.Finished.Select(shard => shard.Vectors).Append(VectorPaths.Widest.Name()).Distinct()];
        return vectors.Length == 1 ? findings : findings with
        {
            Notices = findings.Notices.Append(new(NoticeKind.Assumed, $"The shards and this merge ran with {Text.List(vectors)} instructions, so the last digits may differ from those of a run on one machine.")),
        };
    }

    public void Dispose()
    {
        bool stays = (cancellation.IsCancellationRequested || IsWriting) && Parts?.HasOwn == true;
        Parts?.Dispose();
        if (stays)
        {
            terminal.Complain($"The parts that were finished are kept in {path}. The same command takes up from there.");
        }
        else if (Parts is not null)
        {
            File.Delete(path!);
        }
    }

    private PartFile Open(BatchIdentity identity)
    {
        Parts = new(path = folder.Staging.PartsPath, identity.Fingerprint, role.Finished.Select(shard => shard.PartsPath)) { Shard = role.Shard };
        if (role.Shard is not null)
        {
            Parts.Adopt();
        }
        if (Parts.Resumed > 0)
        {
            terminal.Complain("note: taking up from the parts that an earlier run finished.");
        }
        return Parts;
    }
}
