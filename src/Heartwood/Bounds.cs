using System.Runtime.CompilerServices;

namespace Heartwood;

/// <summary>The values that a quantity may take, both ends included. Constructors, settings and readers share one check.</summary>
/// <param name="Least">The lowest value allowed.</param>
/// <param name="Most">The highest value allowed.</param>
/// <param name="Unit">The unit as a message prints it, or empty.</param>
internal readonly record struct Bounds(double Least, double Most, string Unit = "")
{
    public static Bounds Share => new(0, 1, "(a fraction, not a percentage)");

    public bool Contains(double value) => value >= Least && value <= Most;

    /// <summary>Returns <paramref name="value"/>, or throws an <see cref="InputException"/> placed at <paramref name="name"/>.</summary>
    public double Check(double value, [CallerMemberName] string name = "") => Contains(value)
        ? value
        : throw new InputException(new Place(name), Text.Of($"{value:G10} is out of range."), $"Give a value {this}.");

    public int Check(int value, [CallerMemberName] string name = "") => (int)Check((double)value, name);

    public double? Check(double? value, [CallerMemberName] string name = "") => value is { } given ? Check(given, name) : null;

    public override string ToString() => Text.Of($"from {Least:0.######} to {Most:0.######} {Unit}").TrimEnd();
}
