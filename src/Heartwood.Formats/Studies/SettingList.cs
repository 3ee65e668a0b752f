using System.Collections;

namespace Heartwood.Formats.Studies;

/// <summary>The settings of one type, in the order in which they are applied, shown and saved.</summary>
internal sealed class SettingList<TTarget> : IEnumerable<Setting<TTarget>>
{
    private readonly List<Setting<TTarget>> settings = [];

    /// <summary>
    /// Declares a setting. Its default and its range are the target's own: <paramref name="set"/> throws an
    /// <see cref="InputException"/> for a value that the library refuses.
    /// </summary>
    public void Add<TValue>(
        string key, Syntax<TValue> syntax, string help, Func<TTarget, TValue> get, Func<TTarget, TValue, TTarget> set, string? member = null, bool isSaved = true) =>
        settings.Add(new(key, help, syntax.Placeholder, syntax.IsList, (target, given) => set(target, syntax.Read(given)), (target, folder) => syntax.Write(get(target), folder))
        {
            Member = member,
            IsSaved = isSaved,
            IsPath = syntax.IsPath,
        });

    /// <summary>Takes in the settings of a part of the target.</summary>
    public void Add<TPart>(SettingList<TPart> partSettings, Func<TTarget, TPart> get, Func<TTarget, TPart, TTarget> set)
    {
        foreach (var inner in partSettings)
        {
            settings.Add(new(
                inner.Key, inner.Help, inner.Placeholder, inner.IsList, (target, given) => set(target, inner.Apply(get(target), given)), (target, folder) => inner.Write(get(target), folder))
            {
                Member = inner.Member,
                IsSaved = inner.IsSaved,
                IsPath = inner.IsPath,
            });
        }
    }

    /// <summary>Applies the given values to the defaults. Of two for one setting, the later wins.</summary>
    /// <exception cref="InputException">With every unknown key and every bad value.</exception>
    public TTarget Bind(TTarget defaults, IReadOnlyList<GivenValue> given)
    {
        FaultList faults = new();
        foreach (var unknown in given.Where(value => !settings.Exists(setting => setting.Key == value.Key)))
        {
            string? nearest = Text.Nearest(unknown.Key, settings.Select(setting => setting.Key));
            faults.Add(unknown.Place, $"there is no setting \"{unknown.Key}\".", nearest is null ? "The command's --help lists its settings." : $"Did you mean {nearest}?");
        }

        var target = defaults;
        foreach (var setting in settings)
        {
            if (given.LastOrDefault(value => value.Key == setting.Key) is { } value)
            {
                try
                {
                    target = setting.Apply(target, value);
                }
                catch (InputException error)
                {
                    faults.Add(error, value.Place);
                }
            }
        }

        faults.ThrowIfAny();
        return target;
    }

    /// <summary>An error from the library, placed where the user gave the setting that it blames, or else at that setting's flag.</summary>
    public InputException Placed(InputException error, IReadOnlyList<GivenValue> given) => new(
        [.. error.Faults.Select(fault => settings.Find(setting => setting.Member is not null && new Place(setting.Member) == fault.Place) is { } blamed
            ? fault with { Place = given.LastOrDefault(value => value.Key == blamed.Key)?.Place ?? new Place(blamed.Flag) }
            : fault)],
        error.Unlisted);

    /// <summary>The keys whose values differ between two targets, as a phrase; empty if none does.</summary>
    public string Changed(TTarget target, TTarget defaults) => Text.List(settings.Where(setting => setting.Write(target, null) != setting.Write(defaults, null)).Select(setting => setting.Key));

    public IEnumerator<Setting<TTarget>> GetEnumerator() => settings.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
