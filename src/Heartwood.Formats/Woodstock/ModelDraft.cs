using Heartwood.Formats.Tables;
using Heartwood.Planning.Estate;

namespace Heartwood.Formats.Woodstock;

/// <summary>A model while it is being read, with what its later sections need to know of the earlier.</summary>
internal sealed class ModelDraft(EstateModel model, TableReader reader)
{
    private readonly List<(string What, Fault Fault)> unread = [];

    public EstateModel Model => model;

    public TableReader Reader => reader;

    public Dictionary<string, double[]> Constants { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>How many the lists of numbers have come to, with each series written out.</summary>
    public long NumberCount { get; set; }

    /// <summary>Each action by its name, and each aggregate of actions.</summary>
    public Dictionary<string, EstateAction[]> Actions { get; } = new(StringComparer.OrdinalIgnoreCase) { [model.Death.Name] = [model.Death] };

    /// <summary>The themes in which some mask picks out codes.</summary>
    public HashSet<int> SelectedThemes { get; } = [];

    /// <summary>Whether a name has a value for a hectare.</summary>
    public bool IsYield(string name) => name is Reference.Age or Reference.Period || model.Yields.ContainsKey(name) || model.Themes.Where((_, index) => name == Text.Of($"_th{index + 1}")).Any()
        || model.Themes.Exists(theme => theme.Indexes.Keys.Any(index => index.Name == name));

    /// <summary>A fault in one line does not stop the others from being read.</summary>
    public void ForEach(IEnumerable<SourceLine> lines, Action<SourceLine, Scanner> read)
    {
        foreach (var line in lines)
        {
            try
            {
                read(line, new(this, line));
            }
            catch (InputException error)
            {
                reader.Faults.Add(error);
            }
        }
    }

    /// <summary>A formula whose fault is a warning, unless the run comes to need it.</summary>
    public Formula OrUnreadable(string what, Func<Formula> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            unread.Add((what, error.Faults[0]));
            return new Unreadable(error);
        }
    }

    /// <summary>The same for a whole section. Null if it is empty.</summary>
    public Lazy<T>? Deferred<T>(string section, Func<T?> read)
        where T : class
    {
        try
        {
            return read() is { } value ? new(value) : null;
        }
        catch (InputException error)
        {
            unread.Add(($"{section} section", error.Faults[0]));
            return new(() => throw error);
        }
    }

    public void NoteOnce(NoticeKind kind, string message)
    {
        var notice = new Notice(kind, message);
        reader.Notices.AddRange(reader.Notices.Exists(other => other.Pattern == notice.Pattern) ? [] : [notice]);
    }

    /// <param name="undeclared">Each code that has area but is not in LANDSCAPE. That is harmless only in a theme that nothing picks from.</param>
    public void Finish(IEnumerable<(int Theme, Fault Fault)> undeclared)
    {
        foreach (var (theme, fault) in undeclared)
        {
            if (SelectedThemes.Contains(theme))
            {
                reader.Faults.Add(fault.Place, fault.Problem, fault.Fix);
            }
            else
            {
                reader.Notices.Add(new(NoticeKind.Doubtful, $"At {fault.Place}, {fault.Problem} No mask picks from that theme, so the code is taken as it is."));
            }
        }
        reader.Notices.AddRange(unread.DistinctBy(one => one.Fault.Place).Select(one => new Notice(NoticeKind.Doubtful, $"The {one.What} cannot be used. {one.Fault}")));
    }
}
