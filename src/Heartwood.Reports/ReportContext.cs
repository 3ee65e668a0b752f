namespace Heartwood.Reports;

/// <summary>The units that a person reads. Tables are always SI.</summary>
public enum UnitSystem
{
    /// <summary>Metres, hectares and tonnes.</summary>
    Si,

    /// <summary>Feet, inches, acres and short tons.</summary>
    Us,
}

/// <summary>What a report says about its run, beside the result.</summary>
public sealed record ReportContext
{
    /// <summary>The units to show.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>The program's version.</summary>
    public string Version { get; init; } = "";

    /// <summary>What the input was taken to be, such as "FVS input database".</summary>
    public string InputForm { get; init; } = "";

    /// <summary>The files that were read.</summary>
    public IReadOnlyList<ReportInput> Inputs { get; init; } = [];

    /// <summary>Every setting as resolved.</summary>
    public IReadOnlyList<ReportSetting> Settings { get; init; } = [];

    /// <summary>Notices from reading the input. The result's own are shown too.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>A file that was read.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sha256">Its hash, in hexadecimal.</param>
public sealed record ReportInput(string Name, string Sha256);

/// <summary>A setting as resolved.</summary>
/// <param name="Key">Its study-file key.</param>
/// <param name="Value">Its value, in SI units.</param>
/// <param name="Meaning">Its help text.</param>
/// <param name="IsDefault">False if the user changed it.</param>
public sealed record ReportSetting(string Key, string Value, string Meaning, bool IsDefault);
