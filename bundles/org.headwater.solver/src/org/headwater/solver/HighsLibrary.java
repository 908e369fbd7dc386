package org.headwater.solver;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that is used. Each method is the function of that name after {@code Highs_}. */
interface HighsLibrary extends Library {
    int ERROR = -1;
    int BY_COLUMN = 1;
    int MINIMISE = 1;
    int SOLUTION_FEASIBLE = 2;

    int MODEL_SOLVE_ERROR = 4;
    int MODEL_EMPTY = 6;
    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;

    int SIMPLEX_INTERRUPT = 1;
    int INTERIOR_POINT_INTERRUPT = 2;
    int INTEGER_INTERRUPT = 6;

    /** Writing 1 to the first integer of {@code reply} stops the solve. */
    interface Interrupt extends Callback {
        void invoke(int type, @Nullable Pointer message, Pointer state, Pointer reply, @Nullable Pointer own);
    }

    /** Out of this bundle, where the build has put the library of each system. */
    static HighsLibrary load() {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try {
            File file = Native.extractFromResourcePath(
                    "/lib/ortools-" + Platform.RESOURCE_PREFIX + "/" + name, HighsLibrary.class.getClassLoader());
            FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
            return Native.load(file.getPath(), HighsLibrary.class, Map.of(OPTION_FUNCTION_MAPPER, prefixed));
        } catch (IOException | LinkageError e) {
            throw new SolverFailure("the solver HiGHS could not be loaded on this computer: " + e.getMessage(), e);
        }
    }

    Pointer create();

    void destroy(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int setStringOptionValue(Pointer highs, String option, String value);

    @SuppressWarnings("checkstyle:ParameterNumber")
    int passLp(
            Pointer highs,
            int columns,
            int rows,
            int terms,
            int format,
            int sense,
            double offset,
            double[] costs,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] values);

    int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integrality);

    int clearIntegrality(Pointer highs);

    int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    int setCallback(Pointer highs, Interrupt callback, @Nullable Pointer own);

    int startCallback(Pointer highs, int type);

    int clearSolver(Pointer highs);

    int run(Pointer highs);

    int getModelStatus(Pointer highs);

    double getObjectiveValue(Pointer highs);

    int getIntInfoValue(Pointer highs, String info, int[] value);

    int getDoubleInfoValue(Pointer highs, String info, double[] value);

    int getSolution(
            Pointer highs,
            double[] columnValues,
            double @Nullable [] columnDuals,
            double @Nullable [] rowValues,
            double @Nullable [] rowDuals);
}
