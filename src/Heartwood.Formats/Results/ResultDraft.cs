using Heartwood.Formats.Studies;

namespace Heartwood.Formats.Results;

/// <summary>A result while it is being written, out of sight. Unless it is published, it leaves nothing behind.</summary>
/// <param name="folder">Where it is to go.</param>
/// <param name="cancellation">Heeded until the first file is moved into place.</param>
internal sealed class ResultDraft(ResultFolder folder, CancellationToken cancellation) : IDisposable
{
    /// <summary>Each by its name within the result.</summary>
    private readonly List<HashedFile> written = [];
    private string? staging;
    private string inner = "";

    /// <summary>Where the files that are added now will end up.</summary>
    public ResultFolder Folder => inner == "" ? folder : new(Path.Combine(folder.FullPath, inner));

    /// <summary>That of the whole result.</summary>
    public ResultFolder Outermost => folder;

    /// <summary>What <see cref="ResultFolder.Check"/> said.</summary>
    public IReadOnlyList<Notice> Leftovers { get; init; } = [];

    public void Add(ResultFile file) => written.Add(Stage(inner == "" ? file : file.Under(inner)));

    /// <summary>Puts all that <paramref name="write"/> adds in a folder of the result, and gives the path at which that can be read until the draft is published.</summary>
    public (T Outcome, string Path) Within<T>(string name, Func<T> write)
    {
        inner = name;
        var outcome = write();
        inner = "";
        return (outcome, Path.Combine(staging!, name));
    }

    /// <param name="inputs">The files that the run read, which must survive it.</param>
    public void Publish(IReadOnlyList<HashedFile> inputs)
    {
        Stage(ResultFile.Of(Manifest.Name, Manifest.TextOf(written)));
        folder.Take(staging!, written, inputs);
    }

    public void Dispose()
    {
        // A swap that could not be undone is left for Staging.Recover, which tells from the draft how far it got.
        if (Directory.Exists(staging) && !Directory.Exists(staging + Staging.Aside))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private HashedFile Stage(ResultFile file)
    {
        cancellation.ThrowIfCancellationRequested();
        string staged = Path.Combine(staging ??= folder.NewStaging(), file.Name);
        Directory.CreateDirectory(Path.GetDirectoryName(staged)!);
        using (var stream = File.Create(staged))
        {
            file.Write(stream);
        }
        return HashedFile.Of(staged) with { Path = file.Name };
    }
}
