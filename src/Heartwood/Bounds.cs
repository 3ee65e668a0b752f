using System.Runtime.CompilerServices;

namespace Heartwood;

/// <summary>The values that a quantity may take, both ends included. Constructors, settings and readers share one check.</summary>
/// <param name="Least">The lowest value allowed.</param>
/// <param name="Most">The highest value allowed.</param>
/// <param name="Unit">The unit as a message prints it, or empty.</param>
internal readonly record struct Bounds(double Least, double Most, string Unit = "")
{
    public static Bounds Share => new(0, 1, "(a fraction, not a percentage)");

    public static Bounds Percent => new(0, 100, "%");

    public static Bounds Bearing => new(0, 360, "degrees");

    /// <summary>Any finite amount, none included.</summary>
    public static Bounds Amount(string unit) => new(0, 1e12, unit);

    /// <summary>Returns <paramref name="value"/>, unless it was cast from a number that its type does not name.</summary>
    public static T Named<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum => Enum.IsDefined(value)
        ? value
        : throw new InputException(new Place(name), $"{value} is not a {typeof(T).Name}.", $"Give {Text.List(Enum.GetNames<T>(), "or")}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double value) => value >= Least && value <= Most;

    /// <summary>Returns <paramref name="value"/>, or throws an <see cref="InputException"/> placed at <paramref name="name"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Check(double value, [CallerMemberName] string name = "") => Contains(value) ? value : throw Refusal(value, name);

    public int Check(int value, [CallerMemberName] string name = "") => (int)Check((double)value, name);

    public double? Check(double? value, [CallerMemberName] string name = "") => value is { } given ? Check(given, name) : null;

    public override string ToString() => Text.Of($"from {Least:0.######} to {Most:0.######} {Unit}").TrimEnd();

    private InputException Refusal(double value, string name) => new(new Place(name), Text.Of($"{value:G10} is out of range."), $"Give a value {this}.");
}
