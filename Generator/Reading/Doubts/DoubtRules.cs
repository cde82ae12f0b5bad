using Microsoft.CodeAnalysis;
using static Transforms.Generator.Reading.DeclarationRules;

namespace Transforms.Generator.Reading;

/// <summary>What can be doubtful in a valid declaration. Kernels are generated all the same.</summary>
public static class DoubtRules
{
    public static readonly DiagnosticDescriptor NamesDisagree = Warning(
        "TRF022",
        "The components' names disagree with their axes",
        "The names mix families, such as a and v, or one states another axis or sign than it is bound to. "
            + "Name the components from one family, or mark each with [Component]."
    );

    public static readonly DiagnosticDescriptor OtherKind = Warning(
        "TRF023",
        "The components are named for another kind of frame",
        "Names such as Vab and Vbc on a [Phases] frame suggest the wrong attribute, which gives wrong numbers. "
            + "Change the attribute or the names, or mark each component with [Component]."
    );

    public static readonly DiagnosticDescriptor OtherQuantity = Warning(
        "TRF024",
        "A component's name says that it is something else",
        "An angle, a time or the bus beside the components is transformed as if it were one of them. "
            + "Mark the real components with [Component], and the other members are left alone."
    );

    public static readonly DiagnosticDescriptor ParentsNames = Warning(
        "TRF025",
        "A component has the name of the parent's on another axis",
        "Names that state no role are bound by order, not to the parent's component of the same name. "
            + "Mark each with [Component], or reorder the axes with [Linear]."
    );

    public static readonly DiagnosticDescriptor IdleMark = Warning(
        "TRF026",
        "A [Component] mark has no effect",
        "The mark is on a static member, or on a parameter that leads to no one member of the frame. "
            + "Put the marks on the fields or properties that hold the components."
    );

    public static readonly DiagnosticDescriptor AngleUnit = Warning(
        "TRF027",
        "An angle parameter's name says another unit",
        "Kernels take radians, or a binary angle in fixed point, whatever the parameter is called. "
            + "Rename it and convert the value, for instance with SinCosF.FromDegrees."
    );

    public static readonly DiagnosticDescriptor AngleMeaning = Warning(
        "TRF028",
        "A transform's parameter says that it is another angle",
        "The parameter's name or its [AngleOf] label does not fit the angle that it is bound to. "
            + "Label each angle with [AngleOf], and give the steady form its step in radians per sample."
    );

    public static readonly DiagnosticDescriptor Constructor = Warning(
        "TRF029",
        "A constructor may convert the components",
        "Kernels run a constructor that limits the components, and avoid one that converts from other units. "
            + "Make the components get-only if it must run, or make it a static method if it must not."
    );
}
