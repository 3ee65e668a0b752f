using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Heartwood.Numerics;

namespace Heartwood.Formats.Results;

/// <summary>All that decides the pieces of a batch: the program, the settings and the inputs, each as a line of name = value.</summary>
internal sealed record BatchIdentity(IReadOnlyList<string> Lines)
{
    public byte[] Fingerprint => SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', Lines)));

    /// <summary>The names of the lines that differ, as a phrase; empty if none does.</summary>
    public string Differences(BatchIdentity other) => Text.List(Lines.Except(other.Lines).Concat(other.Lines.Except(Lines)).Select(line => line.Split(" = ")[0]).Distinct(), most: 5);
}

/// <summary>The folder of a finished shard.</summary>
/// <param name="Path">As the user named it.</param>
/// <param name="Shard">Which it is.</param>
/// <param name="Vectors">The vector instructions that computed it.</param>
/// <param name="Identity">Its study.</param>
internal sealed record ShardFolder(string Path, Shard Shard, string Vectors, BatchIdentity Identity)
{
    public const string RecordName = "shard.txt", PartsName = "parts.bin";

    public string PartsPath => System.IO.Path.Combine(Path, PartsName);

    public string StudyPath => System.IO.Path.Combine(Path, ResultFolder.StudyName);

    public static ResultFile Record(Shard shard, BatchIdentity identity) => ResultFile.Of(RecordName, string.Join('\n', [shard.ToString(), VectorPaths.Widest.Name(), .. identity.Lines, ""]));

    /// <exception cref="InputException">It is no shard, or not all of one.</exception>
    public static ShardFolder Read(string path)
    {
        if (!Holds(path))
        {
            throw new InputException(new Place(path), Directory.Exists(path) ? "this folder is not a finished shard." : "there is no such folder.", "Give the --out folders of heartwood run --shard I/N.");
        }
        string[] damaged = [.. new[] { RecordName, PartsName, ResultFolder.StudyName }.Except(Manifest.Read(path).Own.Select(file => file.Path))];
        return damaged.Length == 0 && File.ReadAllLines(System.IO.Path.Combine(path, RecordName)) is [var which, var vectors, .. var lines] && which.Split('/') is [var number, var count]
            ? new(path, new(int.Parse(number, CultureInfo.InvariantCulture), int.Parse(count, CultureInfo.InvariantCulture)), vectors, new(lines))
            : throw new InputException(new Place(path), $"this shard is not as it was written: see {Text.List(damaged)}.", $"Copy the whole folder again, with its hidden file {Manifest.Name}, or remove it and run the shard again.");
    }

    /// <summary>Each of a study's shards once, in order. A folder that is no shard stands for those that are in it.</summary>
    /// <exception cref="InputException">With each that is missing, repeated, or of another study.</exception>
    public static List<ShardFolder> ReadAll(IEnumerable<string> paths)
    {
        var (faults, found) = (new FaultList(), new List<ShardFolder>());
        foreach (string path in paths.SelectMany(path => !Holds(path) && Directory.Exists(path) && Directory.GetDirectories(path).Where(Holds).Order(StringComparer.Ordinal).ToArray() is [_, ..] inner ? inner : [path]))
        {
            try
            {
                found.Add(Read(path));
            }
            catch (InputException error)
            {
                faults.Add(error);
            }
        }
        found.RemoveAll(folder => folder.Shard == Shard.Preparation && found.Count > 1);
        if (found.GroupBy(folder => (folder.Shard.Count, Convert.ToHexString(folder.Identity.Fingerprint))).MaxBy(alike => alike.Count())?.ToList() is [var usual, ..] sound)
        {
            foreach (var odd in found.Except(sound))
            {
                faults.Add(new Place(odd.Path), odd.Identity.Differences(usual.Identity) is { Length: > 0 } differences
                    ? $"shard {odd.Shard} is not of the same study as {usual.Path}: they differ in {differences}."
                    : Text.Of($"this is shard {odd.Shard}, but {usual.Path} is one of {usual.Shard.Count}."), "Leave it out, or run it again as the others were run.");
            }
            foreach (var same in sound.GroupBy(folder => folder.Shard).Where(same => same.Count() > 1))
            {
                faults.Add(new Place(same.Last().Path), $"shard {same.Key} is repeated: {same.First().Path} is that too.", "Give each shard once.");
            }
            if (Enumerable.Range(1, usual.Shard.Count).Except(found.Select(folder => folder.Shard.Number)).Select(number => $"{usual.Shard with { Number = number }}").ToList() is [var first, ..] missing)
            {
                faults.Add(new Place("merge"), $"{(missing.Count > 1 ? "shards" : "shard")} {Text.List(missing, most: 20)} {(missing.Count > 1 ? "are" : "is")} missing.", $"Run each, as with --shard {first}, and give its folder too. After heartwood submit, submit again.");
            }
        }
        faults.ThrowIfAny();
        return [.. found.OrderBy(folder => folder.Shard.Number)];
    }

    private static bool Holds(string path) => File.Exists(System.IO.Path.Combine(path, RecordName));
}
