using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Transforms.Generator.Reading;

/// <summary>Finds what the names of the <see cref="AddedMembers"/> mean on a frame before they are generated.</summary>
internal sealed class ClaimReader(INamedTypeSymbol frame, Compilation compilation)
{
    private static readonly ConditionalWeakTable<Compilation, List<IMethodSymbol>> OwnExtensions = new();
    private static readonly ConditionalWeakTable<Compilation, ILookup<string, MemberAccessExpressionSyntax>> Accesses =
        new();

    public IEnumerable<Claim> Read() =>
        [
            .. AddedMethods(frame).Select(ClaimOf),
            .. Extensions(),
            .. InterfaceDefaults().Where(claim => !IsCalled(claim, mayBeUntyped: true)),
            .. NamesInUse(),
        ];

    private static IEnumerable<IMethodSymbol> AddedMethods(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>().Where(method => AddedMembers.Names.Contains(NameOf(method)));

    // A + of ours would take over from an extension's += too.
    private static string NameOf(ISymbol member) =>
        member.Name is ['g' or 's', 'e', 't', '_', ..]
            ? member.Name.Substring(4)
            : member.Name.Replace("Multiplication", "Multiply").Replace("Assignment", "");

    // What an extension block declares is implicit in its class.
    private static IEnumerable<IMethodSymbol> ExtensionsIn(INamespaceSymbol space) =>
        space
            .GetTypeMembers()
            .Where(type => type.MightContainExtensionMethods)
            .SelectMany(AddedMethods)
            .Where(method => method.IsExtensionMethod || method.IsImplicitlyDeclared)
            .Concat(space.GetNamespaceMembers().SelectMany(ExtensionsIn));

    private static ILookup<string, MemberAccessExpressionSyntax> AccessesIn(Compilation compilation) =>
        compilation
            .SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
            .Select(call => call.Expression)
            .OfType<MemberAccessExpressionSyntax>()
            .ToLookup(access => access.Name.Identifier.ValueText);

    private static Claim ClaimOf(ISymbol member)
    {
        if (member is not IMethodSymbol { Parameters: var parameters } method)
        {
            return new Claim(member.Name);
        }

        int receivers = method is { IsExtensionMethod: true, ReducedFrom: null } ? 1 : 0;
        int fewest = parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
        int most = parameters.Any(parameter => parameter.IsParams) ? int.MaxValue : parameters.Length;
        return new Claim(NameOf(method), fewest - receivers, most - receivers);
    }

    private IEnumerable<Claim> Extensions()
    {
        List<IMethodSymbol> own = OwnExtensions.GetValue(compilation, static key =>
            [.. ExtensionsIn(key.Assembly.GlobalNamespace)]
        );

        // Another assembly can extend the frame only through one of its interfaces.
        IAssemblySymbol framework = compilation.ObjectType.ContainingAssembly;
        bool isOpen = frame.AllInterfaces.Any(each => !each.ContainingAssembly.Is(framework));
        IEnumerable<Claim> foreign = isOpen ? AddedMembers.Names.SelectMany(name => Lookup(name, frame.Place)) : [];
        return own.SelectMany(ClaimsOfExtension).Concat(foreign);
    }

    private IEnumerable<Claim> ClaimsOfExtension(IMethodSymbol method)
    {
        List<ITypeSymbol> types = [.. method.Parameters.Select(each => each.Type.OriginalDefinition)];
        bool isOperator = method.Name is ['o', 'p', '_', ..];
        if (method.IsExtensionMethod && !isOperator)
        {
            return frame.Is(types[0]) || method.ReduceExtensionMethod(frame) is not null ? [ClaimOf(method)] : [];
        }

        return (isOperator && types.Any(Accepts)) || types.Append(method.ReturnType.OriginalDefinition).Any(frame.Is)
            ? [new Claim(NameOf(method))]
            : Lookup(NameOf(method), method.Place);
    }

    // No lookup finds an operator.
    private bool Accepts(ITypeSymbol type) =>
        type is ITypeParameterSymbol open
            ? !open.HasReferenceTypeConstraint && open.ConstraintTypes.All(Accepts)
            : frame.AllInterfaces.Any(each => each.OriginalDefinition.Is(type.OriginalDefinition));

    /// <summary>The extension members of a name that the compiler finds on the frame from some place.</summary>
    private IEnumerable<Claim> Lookup(string name, Location place) =>
        compilation
            .GetSemanticModel(place.SourceTree!)
            .LookupSymbols(place.SourceSpan.Start, frame, name, includeReducedExtensionMethods: true)
            .Where(member => !frame.Is(member.ContainingType))
            .Select(ClaimOf)
            .Where(claim => !IsCalled(claim, mayBeUntyped: false));

    /// <summary>
    /// Whether code calls a member of that name on the frame that only a generated one can be. Such a program was
    /// written against 1.1.0. A value from a generated member has no type yet.
    /// </summary>
    private bool IsCalled(Claim claim, bool mayBeUntyped)
    {
        return Accesses.GetValue(compilation, AccessesIn)[claim.Name].Any(NeedsOurs);

        bool NeedsOurs(MemberAccessExpressionSyntax access)
        {
            SemanticModel model = compilation.GetSemanticModel(access.SyntaxTree);
            ITypeSymbol? receiver = model.GetTypeInfo(access.Expression).Type;
            return (
                    frame.Is(receiver?.OriginalDefinition) || (mayBeUntyped && receiver is { TypeKind: TypeKind.Error })
                )
                && claim.Takes(((InvocationExpressionSyntax)access.Parent!).ArgumentList.Arguments.Count)
                && model.GetSymbolInfo(access) is { Symbol: null, CandidateSymbols: [] };
        }
    }

    // A generated member with the very header of an interface's default would become its implementation.
    private IEnumerable<Claim> InterfaceDefaults() =>
        from method in frame.AllInterfaces.SelectMany(AddedMethods)
        where
            frame.FindImplementationForInterfaceMember(method)
                is { IsAbstract: false, ContainingType.TypeKind: TypeKind.Interface }
        let types = method.Parameters.Select(parameter => parameter.Type.QualifiedIn(compilation))
        select ClaimOf(method) with
        {
            Header = Claim.HeaderOf(method.IsStatic, method.ReturnType.QualifiedIn(compilation), types),
        };

    // Inside the struct, a method Direction would hide the user's enum in Direction.Forward.
    private IEnumerable<Claim> NamesInUse() =>
        from name in frame
            .DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<SimpleNameSyntax>()
        where AddedMembers.Names.Contains(name.Identifier.ValueText) && StartsExpression(name)
        where MeaningsOf(name).Any(meaning => !frame.Is(meaning.ContainingType))
        select new Claim(name.Identifier.ValueText);

    private static bool StartsExpression(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression == name,
            MemberBindingExpressionSyntax or NameEqualsSyntax or NameColonSyntax => false,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } setting => setting.Left != name,
            _ => !SyntaxFacts.IsInTypeOnlyContext(name),
        };

    // A call cannot be resolved yet where an argument comes from a generated member. The others must still fit.
    private IEnumerable<ISymbol> MeaningsOf(SimpleNameSyntax name)
    {
        SemanticModel model = compilation.GetSemanticModel(name.SyntaxTree);
        SymbolInfo found = model.GetSymbolInfo(name);
        if (found.Symbol is { } meaning)
        {
            return [meaning];
        }

        return name.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: var arguments }
            ? found
                .CandidateSymbols.OfType<IMethodSymbol>()
                .Where(method =>
                    ClaimOf(method).Takes(arguments.Count) && arguments.Zip(method.Parameters, Fits).All(fits => fits)
                )
            : found.CandidateSymbols.Where(_ => found.CandidateReason == CandidateReason.OverloadResolutionFailure);

        bool Fits(ArgumentSyntax argument, IParameterSymbol parameter) =>
            argument.NameColon is not null
            || parameter.IsParams
            || model.GetTypeInfo(argument.Expression).Type is null or { TypeKind: TypeKind.Error }
            || model.ClassifyConversion(argument.Expression, parameter.Type).IsImplicit;
    }
}
