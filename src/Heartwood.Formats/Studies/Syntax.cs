using System.Globalization;
using System.Text;

namespace Heartwood.Formats.Studies;

/// <summary>How values of one type are written in flags and study files.</summary>
/// <param name="Placeholder">What help shows in place of a value; empty for a switch.</param>
/// <param name="Read">Throws an <see cref="InputException"/> for text that is not such a value.</param>
/// <param name="Write">The value as TOML that reads back the same, for a study file in the given folder; null if it is not set.</param>
/// <param name="IsList">Whether a flag may have several values.</param>
/// <param name="IsPath">Whether it names a file or a folder.</param>
internal sealed record Syntax<T>(string Placeholder, Func<GivenValue, T> Read, Func<T, string?, string?> Write, bool IsList = false, bool IsPath = false);

/// <summary>The types of value that settings have.</summary>
internal static class Syntax
{
    public static Syntax<bool> Switch { get; } = Choice("", ("true", true), ("false", false)) with { Write = (value, _) => value ? "true" : "false" };

    public static Syntax<double> Number(string placeholder) => new(placeholder, given => ParseNumber(given.Text, given.Place), (value, _) => Toml(value));

    public static Syntax<int> Integer(string placeholder) => new(placeholder, given => ParseInteger(given.Text, given.Place), (value, _) => Toml(value));

    public static Syntax<string?> Words(string placeholder) => new(placeholder, given => given.Text, (value, _) => value is null ? null : Quoted(value));

    /// <summary>A file or folder. A study file holds it relative to itself, so that the two can be moved together.</summary>
    public static Syntax<string?> FilePath(string placeholder) => new(
        placeholder,
        Locate,
        (value, folder) => value is null ? null : Quoted(folder is null ? Path.GetFileName(Path.TrimEndingDirectorySeparator(value)) : RelativePath(folder, value)),
        IsPath: true);

    /// <summary>One of a few words, in any case.</summary>
    public static Syntax<T> Choice<T>(params (string Word, T Value)[] choices) => Choice(string.Join('|', choices.Select(choice => choice.Word)), choices);

    /// <summary>An enum's values, spelt with hyphens.</summary>
    public static Syntax<T> Named<T>()
        where T : struct, Enum => Choice([.. Enum.GetValues<T>().Select(value => (Text.Word(value).Replace('_', '-'), value))]);

    /// <summary>A value that may be absent.</summary>
    public static Syntax<T?> Optional<T>(this Syntax<T> syntax)
        where T : struct => new(syntax.Placeholder, given => syntax.Read(given), (value, folder) => value is { } present ? syntax.Write(present, folder) : null);

    /// <summary>The same, for a type that can be null.</summary>
    public static Syntax<T?> OrNone<T>(this Syntax<T> syntax)
        where T : class => new(syntax.Placeholder, syntax.Read, (value, folder) => value is null ? null : syntax.Write(value, folder), syntax.IsList);

    /// <summary>Several values. With <paramref name="splitsAtCommas"/>, "1,2" is two of them.</summary>
    public static Syntax<IReadOnlyList<T>> List<T>(this Syntax<T> item, bool splitsAtCommas = true) => new(
        item.Placeholder,
        given => [.. given.Texts
            .SelectMany(text => !splitsAtCommas ? [text] : typeof(T) == typeof(double) ? Items(text, given.Place) : text.Split(',', StringSplitOptions.TrimEntries))
            .Select(text => item.Read(given with { Texts = [text] }))],
        (values, folder) => $"[{string.Join(", ", values.Select(value => item.Write(value, folder)))}]",
        IsList: true);

    /// <summary>The parts between commas. The zeros of 10,000 or 0,05 show that it is one number and no list.</summary>
    public static string[] Items(string text, Place place) => text.Split(',', StringSplitOptions.TrimEntries) is var items && items[0] is not ['0', >= '0' and <= '9', ..]
        && items.Skip(1).Any(item => item is ['0', _, ..] && item.All(char.IsAsciiDigit))
        ? throw new InputException(place, $"a comma parts the values of a list, and \"{text}\" looks like one number.", "Write a number with a decimal point and no thousands separator, like 1250.5.")
        : items;

    /// <summary>Two values with a colon between them, such as 20:30.</summary>
    public static Syntax<T> Pair<T>(string placeholder, string example, Func<string, string, Place, T> read, Func<T, string> write) => new(
        placeholder,
        given => given.Text.Split(':', StringSplitOptions.TrimEntries) is [var first, var second]
            ? read(first, second, given.Place)
            : throw new InputException(given.Place, $"\"{given.Text}\" is not of the form {placeholder}.", $"Write it like {example}."),
        (value, _) => Quoted(write(value)));

    public static double ParseNumber(string text, Place place) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
        ? value
        : throw new InputException(place, $"\"{text}\" is not a number.", "Write it with a decimal point, and no unit or thousands separator, like 1250.5.");

    public static int ParseInteger(string text, Place place) => ParseNumber(text, place) is var value && value == (int)value
        ? (int)value
        : throw new InputException(place, $"\"{text}\" is not a whole number, or is too large.", "Give a whole number of at most nine digits.");

    public static string Toml(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
        {
            quoted.Append(letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? Text.Of($"\\u{(int)letter:X4}") : letter.ToString());
        }

        return quoted.Append('"').ToString();
    }

    public static string RelativePath(string folder, string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static Syntax<T> Choice<T>(string placeholder, params (string Word, T Value)[] choices) => new(
        placeholder,
        given => Array.FindIndex(choices, choice => choice.Word.Equals(given.Text.Trim(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? choices[index].Value
            : throw new InputException(given.Place, $"\"{given.Text}\" is not one of the choices.", $"Give {Text.List(choices.Select(choice => choice.Word), "or")}."),
        (value, _) => Quoted(choices.First(choice => EqualityComparer<T>.Default.Equals(choice.Value, value)).Word));

    /// <summary>A study written on Windows has backslashes, and between double quotes TOML has already turned "\trees" into a tab and "rees".</summary>
    private static string Locate(GivenValue given)
    {
        if (string.IsNullOrWhiteSpace(given.Text) || given.Text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(given.Place, "the path is empty or cannot exist.", "Name a file or folder.");
        }

        string portable = string.Concat(given.Text.Select(letter => letter switch
        {
            '\\' => "/",
            '\t' => "/t",
            '\n' => "/n",
            '\r' => "/r",
            '\f' => "/f",
            '\b' => "/b",
            '\e' => "/e",
            _ => letter.ToString(),
        }));
        string[] candidates = [.. given.Folders.SelectMany(folder => new[] { portable, given.Text }.Select(path => Path.GetFullPath(path, folder)))];
        return candidates.Length == 0 ? given.Text : candidates.FirstOrDefault(Path.Exists, candidates[0]);
    }
}
