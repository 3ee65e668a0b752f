using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Results;

/// <summary>
/// The folder that a run writes. It appears whole or not at all, an earlier result in it is replaced only once the new one
/// is complete, and a file that Heartwood did not write, or that has been edited since, is never removed or overwritten.
/// </summary>
/// <param name="path">The folder as the user named it.</param>
internal sealed class ResultFolder(string path)
{
    public const string StudyName = "study.toml";
    public const string ReportName = "report.html";

    public string FullPath { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public Staging Staging => field ??= new(FullPath);

    /// <summary>Finds out before a long run, and not after it, that files of these names could not be written.</summary>
    /// <returns>A notice for each file of an earlier result that will stay, because it has been edited.</returns>
    /// <exception cref="InputException">Something is in the way, or the place cannot be written to.</exception>
    public List<Notice> Check(IReadOnlyCollection<string> names)
    {
        Directory.Delete(NewStaging());
        Staging.Recover();
        var (_, edited) = EarlierFiles(names, []);
        return edited.ConvertAll(file =>
            new Notice(NoticeKind.Doubtful, $"{file.Path} is from an earlier run. It has been edited, so it was left in the result folder, but it is no part of this result."));
    }

    /// <summary>Moves a finished <see cref="ResultDraft"/> into place.</summary>
    public void Take(string staging, List<HashedFile> written, IReadOnlyList<HashedFile> inputs)
    {
        if (Directory.Exists(FullPath))
        {
            Swap(staging, EarlierFiles([.. written.Select(file => file.Path)], inputs).Own, written);
        }
        else
        {
            Directory.CreateDirectory(Path.GetDirectoryName(FullPath)!);
            Directory.Move(staging, FullPath);
        }
    }

    public string NewStaging()
    {
        try
        {
            return Staging.NewFolder();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Place(path), File.Exists(Staging.Nearest) ? $"{Staging.Nearest} is a file, not a folder." : "the folder cannot be written to.", "Choose another --out folder.");
        }
    }

    /// <summary>The folders that some files are in, the deepest first.</summary>
    private static IEnumerable<string> FoldersOf(IEnumerable<string> names) =>
        names.SelectMany(name => Enumerable.Range(0, name.Length).Where(end => name[end] == '/').Select(end => name[..end])).Distinct().OrderByDescending(folder => folder.Length);

    /// <summary>The earlier result's files: those that the new one replaces, and those that have been edited and stay.</summary>
    /// <exception cref="InputException">Writing files of these names would lose a user's file or an input.</exception>
    private (List<HashedFile> Own, List<HashedFile> Edited) EarlierFiles(IReadOnlyCollection<string> names, IReadOnlyList<HashedFile> inputs)
    {
        if (!Directory.Exists(FullPath))
        {
            return ([], []);
        }

        var (own, edited) = Manifest.Read(FullPath);
        FaultList faults = new();
        foreach (string name in names.Where(name => Path.Exists(Path.Combine(FullPath, name)) && !own.Exists(file => file.Path == name)))
        {
            faults.Add(
                new Place(Path.Combine(path, name)),
                "the result would replace this, which is no part of an earlier result here, or has been edited since.",
                "Move it, or choose another --out folder.");
        }

        foreach (string folder in FoldersOf(names).Where(folder => new DirectoryInfo(Path.Combine(FullPath, folder)) is var found && (found.LinkTarget is not null || File.Exists(found.FullName))))
        {
            faults.Add(new Place(Path.Combine(path, folder)), "the result needs a folder of this name, and this is a file or a link.", "Move it, or choose another --out folder.");
        }

        foreach (var input in inputs.Where(input => own.Exists(file => file.Sha256 == input.Sha256 && Folder.IsSame(Path.GetFullPath(file.Path, FullPath), input.Path))))
        {
            faults.Add(new Place(input.Path), "this input belongs to the result that would be replaced.", "Choose another --out folder.");
        }

        faults.ThrowIfAny();
        return (own, edited);
    }

    /// <summary>
    /// Moves all the old files out and then the new ones in, so that the two are never mixed, and undoes it all if one cannot
    /// move. The folder itself stays, since it may hold the user's files or be their working folder. The study file leaves
    /// first and arrives last, so a folder that has one is whole.
    /// </summary>
    private void Swap(string staging, List<HashedFile> old, List<HashedFile> written)
    {
        string aside = Directory.CreateDirectory(staging + Staging.Aside).FullName;
        string[] leaving = [.. old.Select(file => file.Path).OrderBy(name => name != StudyName), Manifest.Name];
        string[] arriving = [Manifest.Name, .. written.Select(file => file.Path).OrderBy(name => name == StudyName)];
        (string From, string To)[] moves =
        [
            .. leaving.Select(name => (From: Path.Combine(FullPath, name), To: Path.Combine(aside, name))).Where(move => File.Exists(move.From)),
            .. arriving.Select(name => (Path.Combine(staging, name), Path.Combine(FullPath, name))),
        ];
        int done = 0;
        try
        {
            for (; done < moves.Length; done++)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(moves[done].To)!);
                File.Move(moves[done].From, moves[done].To);
            }
        }
        catch
        {
            while (--done >= 0)
            {
                File.Move(moves[done].To, moves[done].From);
            }

            Directory.Delete(aside, recursive: true);
            throw;
        }

        Directory.Delete(aside, recursive: true);
        foreach (string emptied in FoldersOf(leaving).Select(folder => Path.Combine(FullPath, folder)).Where(folder => !Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            Directory.Delete(emptied);
        }
    }
}
