using Heartwood.Formats.Landscape;
using Heartwood.Formats.Results;

namespace Heartwood.Cli.Commands;

/// <summary><c>heartwood example</c>: lists the folders of examples/, which are built in, or writes one out.</summary>
internal static class ExampleCommand
{
    private const string Prefix = "examples/";

    public static IEnumerable<string> Names => Examples().Select(example => example.Key);

    public static void Run(string? name, string? folder, Terminal terminal)
    {
        var examples = Examples();
        if (name is null)
        {
            foreach (var example in examples)
            {
                // A study's first line is a comment that says what it is.
                terminal.Say($"{example.Key.PadRight(examples.Max(other => other.Key.Length))}  {example.First(file => file.Name == ResultFolder.StudyName).Text.Split('\n')[0].TrimStart('#', ' ')}");
            }

            terminal.Say("To write one out: heartwood example NAME DIR");
            return;
        }

        if (!examples.Contains(name))
        {
            throw new InputException(new Place(name), "there is no such example.", $"Give {Text.List(examples.Select(example => example.Key), "or")}.");
        }

        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException(new Place("DIR"), "the example needs a folder to go in.", $"Name one, as in: heartwood example {name} demo");
        }

        var (sharing, made) = Generated(name, examples);
        IEnumerable<ResultFile> Own(string example) => examples[example].Select(file => ResultFile.Of(file.Name, file.Text));
        var files = Own(name).Concat(made).Concat(Own(sharing)).DistinctBy(file => file.Name)
            .Select(file => (Path: Path.Combine(folder, file.Name), Bytes: file.Bytes())).ToList();
        if (files.Find(file => Path.Exists(file.Path) && !(File.Exists(file.Path) && File.ReadAllBytes(file.Path).SequenceEqual(file.Bytes))).Path is { } taken)
        {
            throw new InputException(new Place(taken), "the example would replace this.", "Choose another folder.");
        }

        Directory.CreateDirectory(folder);
        files.ForEach(file => File.WriteAllBytes(file.Path, file.Bytes));
        terminal.Say($"Wrote {Text.List(files.Select(file => file.Path))}.");
        terminal.Say($"To run it: heartwood run \"{Path.Combine(folder, ResultFolder.StudyName)}\" --out \"{Path.Combine(folder, "result")}\"");
    }

    /// <summary>The example whose other files one shares, and the files that are made for it.</summary>
    private static (string Sharing, IEnumerable<ResultFile> Made) Generated(string name, ILookup<string, (string Name, string Text)> examples) => name switch
    {
        "landscape" or "land-use-plan" => ("landscape", MadeUpMaps.Coast()),
        "credits" => ("landscape", [.. MadeUpMaps.Coast(), .. examples["land-use-plan"].Select(file => ResultFile.Of(file.Name == ResultFolder.StudyName ? "land-use-plan.toml" : file.Name, file.Text))]),
        "landscape-fire" => (name, MadeUpMaps.Boreal()),
        _ => (name, []),
    };

    private static ILookup<string, (string Name, string Text)> Examples()
    {
        var assembly = typeof(ExampleCommand).Assembly;
        return assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToLookup(resource => resource.Split('/', '\\')[1], resource =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                return (resource.Split('/', '\\')[2], reader.ReadToEnd());
            });
    }
}
