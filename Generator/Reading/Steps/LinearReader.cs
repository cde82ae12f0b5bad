using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace Transforms.Generator.Reading.Steps;

/// <summary>Reads <c>[Linear]</c>.</summary>
internal sealed class LinearReader(StepArguments arguments, Frame parent)
{
    /// <summary>Refuses a frame that lacks a phase, if its other rows and a sum of zero leave the phases open.</summary>
    public static void CheckMissingPhase(Frame frame, Location place)
    {
        if (!StepAlgebra.DeterminesParent(frame))
        {
            throw new DeclarationException(
                StepRules.SingularMatrix,
                place,
                $"The two components of '{frame.Name}' do not tell the phases of '{frame.Parent!.Name}', "
                    + "even where those sum to zero. Keep all three components, or another two."
            );
        }
    }

    public LinearStep Read()
    {
        List<double> entries = [.. arguments.Positional.Skip(1).Select(entry => arguments.Finite(entry, "An entry"))];
        var step = new LinearStep([.. OnAllAxes(entries, AxesOf(entries.Count))]);
        if (step.Matrix.IsRegular())
        {
            return step;
        }

        throw arguments.Error(
            StepRules.SingularMatrix,
            $"The matrix of '{arguments.FrameName}' is singular: a row is zero or a combination of the others, "
                + $"so there is no way back to '{parent.Name}'. Give independent rows; to drop an axis, "
                + "keep its row of the identity and leave its component out."
        );
    }

    /// <summary>The axes that a matrix of so many entries is on: all of the parent's, or those that it stores.</summary>
    private List<int> AxesOf(int entries)
    {
        List<int> all = [.. Enumerable.Range(0, parent.Axes)];
        List<int> stored = [.. all.Where(parent.Stores)];
        if (entries == all.Count * all.Count)
        {
            return all;
        }

        if (entries == stored.Count * stored.Count)
        {
            return stored;
        }

        string orStored = stored.Count == all.Count ? "" : $", or {Size(stored.Count)} on its components alone";
        throw arguments.Error(
            StepRules.WrongCount,
            Invariant($"The matrix of '{arguments.FrameName}' has {entries} {(entries == 1 ? "entry" : "entries")}, ")
                + Invariant($"but '{parent.Name}' has {all.Count} axes. Give {Size(all.Count)}{orStored}.")
        );
    }

    private static string Size(int axes) => Invariant($"{axes * axes} entries ({axes} rows of {axes})");

    // The axes that the matrix is not on stay as they are.
    private double[] OnAllAxes(List<double> entries, List<int> axes)
    {
        double[] all = new double[parent.Axes * parent.Axes];
        for (int axis = 0; axis < parent.Axes; axis++)
        {
            all[(axis * parent.Axes) + axis] = 1;
        }

        for (int index = 0; index < entries.Count; index++)
        {
            (int row, int column) = (axes[index / axes.Count], axes[index % axes.Count]);
            all[(row * parent.Axes) + column] = SignOf(row) * SignOf(column) * entries[index];
        }

        return all;

        // A matrix on the components alone takes U32 as it is stored, and not as the axis U23.
        int SignOf(int axis) => axes.Count < parent.Axes && parent.ComponentOn(axis)!.IsNegated ? -1 : 1;
    }
}
