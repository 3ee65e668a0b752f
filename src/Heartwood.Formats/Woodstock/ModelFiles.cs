using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Woodstock;

internal enum Section
{
    Landscape,
    Areas,
    Yields,
    Actions,
    Transitions,
    Control,
    Constants,
    Lifespan,
    Outputs,
    Optimize,
    Schedule,
    Queue,
    Reports,
    Graphics,
    Regimes,
}

/// <summary>Finds the file of each section of a model: from its primary file or a common stem, and then from a scenario's folder.</summary>
internal sealed class ModelFiles
{
    private const string ScenarioFolder = "Scenarios";

    /// <summary>In the order of <see cref="Section"/>.</summary>
    private static readonly string[] Extensions = ["lan", "are", "yld", "act", "trn", "run", "con", "lif", "out", "opt", "seq", "que", "rep", "gra", "rgm"];

    private readonly Dictionary<Section, string> paths = [];
    private readonly TableReader reader;

    public ModelFiles(string path, string? scenario, TableReader reader)
    {
        this.reader = reader;
        if (Directory.Exists(path) && Directory.GetParent(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))) is { Parent: { } home } parent && Same(parent.Name, ScenarioFolder) && Main(home.FullName) is not null && scenario is null)
        {
            (path, scenario) = (home.FullName, new DirectoryInfo(path).Name);
        }
        string main = (Directory.Exists(path) ? Main(path) : File.Exists(path) ? path : throw new InputException(new Place(path), "there is no such file or folder.", "Check the path."))
            ?? throw new InputException(new Place(path), "there is no Woodstock model here.", "Give a .pri file, a folder that has one or has .lan, .are and .yld files, or a table of areas with --yields FILE.");
        string folder = Path.GetDirectoryName(main) ?? "";
        if (Same(Path.GetExtension(main), ".pri"))
        {
            ReadPrimary(main, folder);
        }
        else if (Extensions.Any(extension => Same(Path.GetExtension(main), $".{extension}")))
        {
            Take(folder, Path.GetFileNameWithoutExtension(main), ["."]);
        }
        else
        {
            throw new InputException(new Place(path), "this is not a Woodstock primary file.", "Give a .pri file or its folder. If this is a table of areas, add --yields FILE.");
        }
        if (scenario is not null)
        {
            TakeScenario(folder, Path.GetFileNameWithoutExtension(main), scenario);
        }
        Check(new(main));
    }

    public string? this[Section section] => paths.GetValueOrDefault(section);

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string? Main(string folder)
    {
        List<string> With(string extension) => [.. Folder.Entries(folder).Where(path => Same(Path.GetExtension(path), extension) && !Path.GetFileName(path).StartsWith('.'))];
        var found = With(".pri") is { Count: > 0 } primaries ? primaries : With(".lan");
        return found.Count < 2 ? found.FirstOrDefault() : throw new InputException(new Place(folder), $"it has more than one model: {Text.List(found.Select(path => Path.GetFileName(path)), most: 5)}.", "Give the file of the one to read.");
    }

    private void ReadPrimary(string main, string folder)
    {
        List<string> absent = [];
        foreach (var line in SourceText.Bare(reader.ReadLines(main), main))
        {
            if (line.Text.Split('[', 2, StringSplitOptions.TrimEntries) is not [var name, [.. var file, ']']])
            {
                reader.Faults.Add(line.Place, $"{Cell.Quote(line.Text)} does not name a section and its file.", "Write it like YIELDS [model.yld].");
            }
            else if (Folder.Find(folder, file.Trim()) is not { } path || !File.Exists(path))
            {
                absent.Add(file);
            }
            else if (!char.IsLetter(name.FirstOrDefault()) || !Enum.TryParse(name, ignoreCase: true, out Section section))
            {
                reader.Notices.Add(new(NoticeKind.Doubtful, $"The section {Cell.Quote(name)} at {line.Place} is not supported, and was not read."));
            }
            else if (!paths.TryAdd(section, path))
            {
                reader.Faults.Add(line.Place, $"{name} is listed twice.", "Keep one, and splice in more with *INCLUDE.");
            }
        }
        if (absent.Count > 0)
        {
            bool matters = absent.Exists(file => Extensions.Skip((int)Section.Schedule).Append("run").All(extension => !file.EndsWith(extension, StringComparison.OrdinalIgnoreCase)));
            reader.Notices.Add(new(matters ? NoticeKind.Doubtful : NoticeKind.Skipped, $"{main} lists {Text.List(absent)}, which could not be found. Each is taken as empty."));
        }
    }

    /// <param name="folder">Where to look.</param>
    /// <param name="stem">The model's name.</param>
    /// <param name="joints">What may stand between that and an extension. A later one wins.</param>
    private int Take(string folder, string stem, string[] joints)
    {
        var found = joints.SelectMany(joint => Enum.GetValues<Section>().Select(section => (Section: section, Path: Folder.Find(folder, stem + joint + Extensions[(int)section])))).Where(one => File.Exists(one.Path)).ToList();
        found.ForEach(one => paths[one.Section] = one.Path!);
        return found.Count;
    }

    private void TakeScenario(string folder, string stem, string scenario)
    {
        var place = new Place(nameof(EstateOptions.Scenario));
        string[] known = [.. Folder.Entries(Folder.Find(folder, ScenarioFolder) ?? Path.Combine(folder, ScenarioFolder)).Where(Directory.Exists).Select(path => Path.GetFileName(path))];
        string own = Folder.Find(folder, $"{ScenarioFolder}/{scenario}") ?? throw new InputException(
            place, $"the model has no folder {ScenarioFolder}/{scenario}.", known.Length == 0 ? "Leave the setting out." : Text.Nearest(scenario, known) is { } near ? $"Did you mean {near}?" : $"Give {Text.List(known, "or", most: 10)}.");
        if (Take(own, stem, [".", "._"]) == 0)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"{own} has no file such as {stem}._opt, so the scenario changes nothing."));
        }
    }

    private void Check(Place main)
    {
        foreach (var section in new[] { Section.Landscape, Section.Areas, Section.Yields }.Where(section => this[section] is null))
        {
            reader.Faults.Add(main, $"the model has no {section.ToString().ToUpperInvariant()} file.", $"Put its .{Extensions[(int)section]} file beside this one, and list it in any primary file.");
        }
        if (this[Section.Regimes] is { } regimes && SourceText.Bare(reader.ReadLines(regimes), regimes).FirstOrDefault(line => !Same(line.Text, nameof(Section.Regimes))) is { } first)
        {
            reader.Faults.Add(first.Place, "regimes are not supported.", "Write each as actions and transitions.");
        }
        reader.Faults.ThrowIfAny();
        if (new[] { this[Section.Reports], this[Section.Graphics] }.OfType<string>().ToList() is { Count: > 0 } shown)
        {
            reader.Notices.Add(new(NoticeKind.Skipped, $"What Woodstock would print or draw was not read: {Text.List(shown)}. Every output is in outputs.csv."));
        }
    }
}
