using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>Weighted least squares with a penalty on every coefficient but the first, which is the constant's.</summary>
internal sealed class RidgeRegression(int terms)
{
    /// <summary>Rows are padded to whole vectors, and hold the right-hand side after the terms.</summary>
    private readonly int stride = (terms / Vector<double>.Count + 1) * Vector<double>.Count;
    private readonly double[] normal = new double[terms * (terms / Vector<double>.Count + 1) * Vector<double>.Count];
    private double weights;

    /// <summary>Adds an observation. <paramref name="x"/> starts with 1.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Add(ReadOnlySpan<double> x, double y, double weight)
    {
        Span<double> padded = stackalloc double[stride];
        x.CopyTo(padded);
        padded[terms] = y;
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(padded);
        for (int i = 0; i < terms; i++)
        {
            var row = MemoryMarshal.Cast<double, Vector<double>>(Row(i));
            var factor = new Vector<double>(weight * x[i]);
            for (int j = i / Vector<double>.Count; j < row.Length; j++)
            {
                row[j] += factor * vectors[j];
            }
        }

        weights += weight;
    }

    /// <summary>
    /// The coefficients, with <paramref name="penalty"/> times the sum of the weights added to the diagonal.
    /// That makes the system positive definite, so elimination on its upper half needs no pivoting. Call it once.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public double[] Solve(double penalty)
    {
        for (int i = 1; i < terms; i++)
        {
            Row(i)[i] += penalty * weights;
        }

        for (int pivot = 0; pivot < terms; pivot++)
        {
            var above = Row(pivot);
            for (int i = pivot + 1; i < terms; i++)
            {
                var row = Row(i);
                double factor = above[i] / above[pivot];
                for (int j = i; j <= terms; j++)
                {
                    row[j] -= factor * above[j];
                }
            }
        }

        var coefficients = new double[terms];
        for (int i = terms - 1; i >= 0; i--)
        {
            var row = Row(i);
            double rest = row[terms];
            for (int j = i + 1; j < terms; j++)
            {
                rest -= row[j] * coefficients[j];
            }

            coefficients[i] = rest / row[i];
        }

        return coefficients;
    }

    [MethodImpl(Compile.Inline)]
    private Span<double> Row(int i) => normal.AsSpan(i * stride, stride);
}
