using System.Reflection;
using Transforms.Tests.Oracle;

namespace Transforms.Tests.Matrices;

/// <summary>What the tests of MAVROS and tf2_2d assert.</summary>
public class CovarianceDataTests
{
    [SkippableTheory]
    [InlineData("mavros")]
    [InlineData("tf2_2d")]
    public void A_covariance_goes_from_the_child_to_the_parent(string library)
    {
        foreach (CsvRow row in CsvRow.ReadAll($"data/space/{library}_covariance.csv"))
        {
            MethodInfo transform = typeof(Routes).GetMethod(row.Text("axis") == "x" ? "FromRolled" : "FromYawed");
            object child = Structs.New(transform.GetParameters()[0].ParameterType, row.Numbered("in"));
            double[] found = TextbookMatrix.EntriesOf(Structs.Call(transform, [child, row.Number("angle_rad")]));
            Near.Equal(row.Number("abs_tol"), [.. row.Numbered("out").Zip(found)]);
        }
    }
}
