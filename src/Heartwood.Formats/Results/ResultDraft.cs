using Heartwood.Formats.Studies;
using Heartwood.Numerics;

namespace Heartwood.Formats.Results;

/// <summary>A result while it is being written, out of sight. Unless it is published, it leaves nothing behind.</summary>
/// <param name="folder">Where it is to go.</param>
/// <param name="cancellation">Heeded until the first file is moved into place.</param>
internal sealed class ResultDraft(ResultFolder folder, CancellationToken cancellation) : IDisposable
{
    /// <summary>Each by its name within the result.</summary>
    private readonly List<HashedFile> written = [];
    private string? staging, scratch;

    /// <summary>Room on the disk for the pieces of a batch. They last as long as the draft.</summary>
    public Parts Parts => field ??= new PartFolder(scratch = folder.NewStaging());

    public void Add(ResultFile file) => written.Add(Stage(file));

    /// <param name="inputs">The files that the run read, which must survive it.</param>
    public void Publish(IReadOnlyList<HashedFile> inputs)
    {
        Stage(ResultFile.Of(Manifest.Name, Manifest.TextOf(written)));
        folder.Take(staging!, written, inputs);
    }

    public void Dispose()
    {
        foreach (string? own in new[] { staging, scratch }.Where(Directory.Exists))
        {
            Directory.Delete(own!, recursive: true);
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
