namespace Heartwood.Numerics;

/// <summary>Numbers that are read from, and summed over, single-precision columns.</summary>
internal interface ILanes<T> : IArithmetic<T>
    where T : struct, ILanes<T>
{
    /// <summary>Repeated, because the compiler does not look for a conversion in a base interface.</summary>
    static abstract implicit operator T(double value);

    static abstract T Load(float[] column, int start);

    static abstract void Store(T value, float[] column, int start);

    static abstract bool Any(T mask);

    static abstract T Floor(T value);

    static abstract double Sum(T value);

    static abstract double Greatest(T value);
}
