using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Heartwood.Tests.Support;

namespace Heartwood.Tests;

/// <summary>Each floor uses only those below it, and within a floor there are no circles. See docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    private static readonly string[][] Floors = [[""], ["Numerics"], ["Science"], ["Planning"], ["Formats", "Reports"], ["Cli"]];

    private static readonly List<Source> Sources =
    [
        .. Directory.EnumerateFiles(Path.Combine(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .Select(path => new Source(Path.GetRelativePath(Path.Combine(Repository.Root, "src"), path), File.ReadAllText(path))),
    ];

    [Fact]
    public void A_files_namespace_is_that_of_its_module() => Assert.Empty(Sources
        .Where(source => source.Namespace != "" && Module(source.Namespace) != Module(Path.GetDirectoryName(source.Path).Replace(Path.DirectorySeparatorChar, '.')))
        .Select(source => source.Path));

    [Fact]
    public void The_source_keeps_to_its_floors()
    {
        Assert.Contains(("Planning.Stands", "Science.Fire"), Uses(Sources));
        Assert.Empty(Breaches(Sources));
    }

    [Theory]
    [InlineData("using Heartwood.Planning.Stands; namespace Heartwood.Science.Fire;", "Science.Fire uses Planning.Stands")]
    [InlineData("namespace Heartwood.Reports; class A { Formats.Tables.Cell cell; }", "Reports uses Formats.Tables")]
    [InlineData("namespace Heartwood.Science.Trees; class A { Fire.Canopy canopy; }", "Science.Trees is in a circle")]
    public void A_breach_is_found(string code, string breach) => Assert.Contains(breach, Breaches([.. Sources, new("Made up.cs", code)]));

    [Fact]
    public void The_library_touches_no_file_console_or_network()
    {
        using var assembly = new PEReader(File.OpenRead(typeof(Notice).Assembly.Location));
        var metadata = assembly.GetMetadataReader();
        string[] types = [.. metadata.TypeReferences.Select(metadata.GetTypeReference).Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")];
        Assert.Contains("System.Math", types);
        Assert.DoesNotContain(types, type => Regex.IsMatch(type, @"^System\.(Console|IO\.(File|Directory|Path)|Net\.|Text\.Encodings\.Web)"));
    }

    private static List<string> Breaches(List<Source> sources)
    {
        static string FloorName(string module) => module.Split('.')[0];
        static int Floor(string module) => Array.FindIndex(Floors, names => names.Contains(FloorName(module)));
        var uses = Uses(sources);
        HashSet<string> Reached(string from, HashSet<string> seen)
        {
            foreach (var (_, next) in uses.Where(use => use.User == from && seen.Add(use.Used)))
            {
                Reached(next, seen);
            }

            return seen;
        }

        return
        [
            .. uses.Where(use => FloorName(use.User) != FloorName(use.Used) && Floor(use.Used) >= Floor(use.User)).Select(use => $"{use.User} uses {use.Used}"),
            .. uses.Select(use => use.User).Distinct().Where(module => Reached(module, []).Contains(module)).Select(module => $"{module} is in a circle"),
        ];
    }

    /// <summary>A module is a folder of a floor; the command line and the reports are one each.</summary>
    private static string Module(string space) => string.Join('.', space.Split('.').Skip(1).Take(Regex.IsMatch(space, @"^Heartwood\.(Cli|Reports)") ? 1 : 2));

    /// <summary>Which modules name which.</summary>
    private static HashSet<(string User, string Used)> Uses(List<Source> sources)
    {
        var spaces = sources.Select(source => source.Namespace).Where(space => space != "").ToHashSet();
        return
        [
            .. from source in sources.Where(source => source.Namespace != "")
               from name in DottedName().Matches(CommentOrString().Replace(source.Text, "")).Select(match => match.Value).Distinct()
               from outer in Prefixes(source.Namespace).Select(prefix => prefix + ".").Append("")
               let used = Prefixes(name).Select(prefix => outer + prefix).LastOrDefault(spaces.Contains)
               where used is not null && Module(used) != Module(source.Namespace)
               select (Module(source.Namespace), Module(used)),
        ];
    }

    private static IEnumerable<string> Prefixes(string name) => Enumerable.Range(1, name.Count('.') + 1).Select(count => string.Join('.', name.Split('.')[..count]));

    [GeneratedRegex(@"(?<![\w.])[A-Z]\w*(\.[A-Z]\w*)+")]
    private static partial Regex DottedName();

    [GeneratedRegex(@"//.*|""(\\.|[^""\n])*""")]
    private static partial Regex CommentOrString();

    private sealed record Source(string Path, string Text)
    {
        public string Namespace { get; } = Regex.Match(Text, @"\bnamespace (Heartwood[\w.]*);").Groups[1].Value;
    }
}
