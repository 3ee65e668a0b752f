using System.Buffers;
using System.Globalization;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>Reads words, numbers, masks and intervals from one statement, which may run over several lines. What it cannot read is an error at its line.</summary>
internal sealed class Scanner(ModelDraft draft, params IReadOnlyList<SourceLine> lines)
{
    private const int MostNumbers = 20_000_000;

    private static readonly SearchValues<char> Blank = SearchValues.Create(" "), ItemEnds = SearchValues.Create(" (),[]"), NameEnds = SearchValues.Create(" (),[]+-*/^<>=");

    private readonly string text = (lines.Count == 1 ? lines[0].Text : string.Join(' ', lines.Select(line => line.Text))).Replace(" ..", ".. ", StringComparison.Ordinal);

    public ModelDraft Draft => draft;

    public int Position { get; set; }

    public bool AtEnd => Rest.IsEmpty;

    /// <summary>The line of what comes next.</summary>
    public Place Place
    {
        get
        {
            int passed = 0, next = text.Length - Rest.Length;
            return (lines.FirstOrDefault(line => (passed += line.Text.Length + 1) > next) ?? lines[^1]).Place;
        }
    }

    /// <summary>Whether what comes next starts one of the later lines.</summary>
    public bool AtNewLine
    {
        get
        {
            int passed = 0, next = text.Length - Rest.Length;
            return !AtEnd && lines.Any(line => (passed += line.Text.Length + 1) == next);
        }
    }

    public ReadOnlySpan<char> Rest => text.AsSpan(Position).TrimStart(' ');

    public InputException Fault(string problem, string fix) => new(Place, problem, fix);

    public InputException Expected(string what) => Fault(AtEnd ? $"the line ends where {what} should be." : $"{Cell.Quote(Peek())} stands where {what} should be.", "Correct the line. docs/woodstock.md lists what is supported.");

    public InputException Unsupported(string what) => Fault($"{what} is not supported.", "Take it out, or say the same with what docs/woodstock.md lists.");

    public void End()
    {
        if (!AtEnd)
        {
            throw Rest[0] == '_' ? Unsupported(Name("")) : Expected("the end of the line");
        }
    }

    public string Peek() => Next(Blank).ToString();

    public string PeekName() => Next(NameEnds).ToString().ToLowerInvariant();

    /// <summary>Up to the next blank.</summary>
    public string Word(string what) => Token(Blank, what);

    /// <summary>Up to a blank, a comma or a bracket.</summary>
    public string Item(string what) => Token(ItemEnds, what);

    /// <summary>Up to any of those, or a sign of arithmetic.</summary>
    public string Name(string what) => Token(NameEnds, what);

    public bool Take(string symbol) => Rest.StartsWith(symbol, StringComparison.OrdinalIgnoreCase) && Skip(symbol.Length);

    public bool TakeWord(string word) => Next(NameEnds).Equals(word, StringComparison.OrdinalIgnoreCase) && Skip(word.Length);

    public bool Expect(string symbol) => Take(symbol) ? true : throw Expected($"\"{symbol}\"");

    public bool Skip(int letters)
    {
        Position = text.Length - Rest.Length + letters;
        return true;
    }

    /// <summary>A theme's place, from a word such as _TH2.</summary>
    public int? TakeTheme() => PeekName() is ['_', 't', 'h', .. var digits] && int.TryParse(digits, NumberStyles.None, null, out int number)
        ? number >= 1 && number <= draft.Model.Themes.Count && Skip(3 + digits.Length) ? number - 1 : throw Fault(Text.Of($"there is no theme {number}."), Text.Of($"Give one from 1 to {draft.Model.Themes.Count}."))
        : null;

    /// <summary>A number, with any commas between its thousands, or a constant.</summary>
    public double[]? NumbersOf(string word) => word is ['#', .. var name]
        ? draft.Constants.GetValueOrDefault(name) ?? throw Fault($"there is no constant {Cell.Quote(name)}.", "Declare it in CONSTANTS.")
        : double.TryParse(HasThousands(word) ? word.Replace(",", "", StringComparison.Ordinal) : word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? [number] : null;

    public double Number(string what, Bounds? bounds = null)
    {
        string word = Peek();
        return NumbersOf(word) is not [var number] ? throw Expected(what)
            : bounds?.Contains(number) == false ? throw Fault($"{Cell.Quote(word)} is out of range for {what}.", $"Give a value {bounds}.")
            : (Skip(word.Length), number).number;
    }

    /// <summary>All that are left. A series stands for its values.</summary>
    public List<double> Numbers(string what)
    {
        List<double> numbers = [];
        for (string word; !AtEnd; Skip(word.Length))
        {
            double[] more = NumbersOf(word = Peek()) ?? throw Expected(what);
            numbers.AddRange((draft.NumberCount += more.Length) <= MostNumbers ? more : throw Fault(Text.Of($"the model comes to more than {MostNumbers:N0} numbers."), "Look for a series that repeats another many times."));
        }
        return numbers;
    }

    public int Whole(string what, Bounds? bounds = null) => Number(what, bounds) is var number && number == (int)number ? (int)number : throw Fault(Text.Of($"{number} is not a whole number, as {what} must be."), "Correct it.");

    public int WholeOf(string word) => word.Equals("_LENGTH", StringComparison.OrdinalIgnoreCase) && draft.Model.Periods is { } length ? length
        : NumbersOf(word) is [var number] && number == (int)number ? (int)number : throw Fault($"{Cell.Quote(word)} is not a whole number.", "Correct it.");

    /// <summary>A period, which may be counted back from _LENGTH.</summary>
    public int PeriodOf(string word) => !word.StartsWith("_LENGTH", StringComparison.OrdinalIgnoreCase) ? Math.Min(WholeOf(word), Interval.Horizon / 2) : Interval.Horizon + (word.Length > 7 ? Math.Clamp(WholeOf(word[7..]), -1000, 1000) : 0);

    public Interval Periods()
    {
        List<(int, int)> runs = [];
        do
        {
            string run = Item("an interval such as 1.._LENGTH");
            run = run.EndsWith("..", StringComparison.Ordinal) ? run + Item("the last period") : run;
            runs.Add(run.Split("..", 2) is var ends && (PeriodOf(ends[0]), PeriodOf(ends[^1])) is var (first, last) && (first <= last || first > Interval.Horizon / 2) ? (first, last)
                : throw Fault($"the interval {run} ends before it starts.", "Put the first period first."));
        }
        while (Take(","));
        return new(runs);
    }

    /// <summary>The codes that a code or an aggregate stands for.</summary>
    public int[] Members(int theme, string word) => draft.Model.Themes[theme].Members(word) ?? throw Undeclared(theme, word);

    public InputException Undeclared(int theme, string word) => Fault(
        Text.Of($"theme {theme + 1} has no code {Cell.Quote(word)}."),
        Text.Nearest(word, draft.Model.Themes[theme].Words) is { } near ? $"Did you mean {near}? If not, declare it in LANDSCAPE." : Text.Of($"Declare it in LANDSCAPE, and check that the line has a word for each of the {draft.Model.Themes.Count} themes."));

    /// <param name="words">How many it has, if fewer than the themes.</param>
    public Pattern Mask(int? words = null)
    {
        var themes = draft.Model.Themes;
        var (texts, allowed) = (new string[themes.Count], new int[]?[themes.Count]);
        for (int theme = 0; theme < themes.Count; theme++)
        {
            texts[theme] = theme < (words ?? themes.Count) ? Word(Text.Of($"a code of theme {theme + 1}")) : Pattern.Any;
            allowed[theme] = texts[theme] == Pattern.Any ? null
                : texts[theme] is ['!', .. var other] ? [.. Enumerable.Range(0, themes[theme].Codes.Count).Except(Members(theme, other))]
                : Members(theme, texts[theme]);
        }
        draft.SelectedThemes.UnionWith(Enumerable.Range(0, themes.Count).Where(theme => allowed[theme] is not null));
        return new(texts, allowed);
    }

    public EstateAction[] Actions(string name) => draft.Actions.GetValueOrDefault(name) ?? throw NoAction(name);

    public InputException NoAction(string name) => Fault($"there is no action {Cell.Quote(name)}.", Text.Nearest(name, draft.Actions.Keys) is { } near ? $"Did you mean {near}?" : "Declare it in ACTIONS.");

    private static bool HasThousands(string word) => word.Contains(',', StringComparison.Ordinal) && word.TrimStart('-').Split('.')[0].Split(',') is [{ Length: >= 1 and <= 3 } and not "0", _, ..] groups
        && groups.Skip(1).All(group => group.Length == 3) && word.LastIndexOf(',') < (uint)word.IndexOf('.', StringComparison.Ordinal);

    private ReadOnlySpan<char> Next(SearchValues<char> ends) => Rest.IndexOfAny(ends) is >= 0 and int end ? Rest[..end] : Rest;

    private string Token(SearchValues<char> ends, string what) => Next(ends).ToString() is { Length: > 0 } token && Skip(token.Length) ? token : throw Expected(what);
}
