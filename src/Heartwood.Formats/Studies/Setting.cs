namespace Heartwood.Formats.Studies;

/// <summary>The part of a setting that is the same whatever it sets: its flag, study-file key and help.</summary>
/// <param name="Key">Its name in a study file.</param>
/// <param name="Help">What it means, with its unit.</param>
/// <param name="Placeholder">What help shows in place of a value; empty for a switch.</param>
/// <param name="IsList">Whether it takes several values.</param>
internal record Setting(string Key, string Help, string Placeholder, bool IsList)
{
    public string Flag => FlagOf(Key);

    /// <summary>Whether its placeholder is a unit that US users would give otherwise.</summary>
    public bool HasMetricUnit => Placeholder is "C" or "KM_H" or "HA" or "METRES" or "KM" or "MM" or "M3" or "M3_A_YEAR" or "T_C" or "T_M3" or "PER_M3" or "PER_T_C" || Placeholder.EndsWith("_HA", StringComparison.Ordinal);

    /// <summary>False for one that changes no result, such as the thread count, which a result's study file leaves out.</summary>
    public bool IsSaved { get; init; } = true;

    /// <summary>The name by which the library blames this value when it does not fit with another.</summary>
    public string? Member { get; init; }

    /// <summary>Whether it names a file or a folder.</summary>
    public bool IsPath { get; init; }

    public static string FlagOf(string key) => "--" + key.Replace('_', '-');
}

/// <summary>A setting, with the way to change an immutable target by it and to read it back.</summary>
/// <param name="Key">Its name in a study file.</param>
/// <param name="Help">What it means, with its unit.</param>
/// <param name="Placeholder">What help shows in place of a value; empty for a switch.</param>
/// <param name="IsList">Whether it takes several values.</param>
/// <param name="Apply">Gives the target with the value in it.</param>
/// <param name="Write">The target's value as TOML, for a study file in the given folder or, with none, for display; null if it is not set.</param>
internal sealed record Setting<TTarget>(
    string Key, string Help, string Placeholder, bool IsList, Func<TTarget, GivenValue, TTarget> Apply, Func<TTarget, string?, string?> Write)
    : Setting(Key, Help, Placeholder, IsList);
