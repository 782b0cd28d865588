package dev.tonewood.dsp.modal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A small dense complex matrix. Commons Math's has no pivoting by size and no Schur form. */
final class ComplexMatrix {
  /** Enough terms of the exponential's series for double precision, at a norm of a half. */
  private static final int SERIES_TERMS = 18;

  final int rows;
  final int columns;
  private final double[][] re;
  private final double[][] im;

  ComplexMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  static ComplexMatrix of(double[][] real) {
    ComplexMatrix matrix = new ComplexMatrix(real.length, real[0].length);
    Arrays.setAll(matrix.re, i -> real[i].clone());
    return matrix;
  }

  static ComplexMatrix identity(int size) {
    return new ComplexMatrix(size, size).shifted(Complex.ONE);
  }

  static ComplexMatrix sideBySide(List<ComplexMatrix> parts) {
    int columns = parts.stream().mapToInt(part -> part.columns).sum();
    ComplexMatrix whole = new ComplexMatrix(parts.get(0).rows, columns);
    int at = 0;
    for (ComplexMatrix part : parts) {
      for (int i = 0; i < part.rows; i++) {
        System.arraycopy(part.re[i], 0, whole.re[i], at, part.columns);
        System.arraycopy(part.im[i], 0, whole.im[i], at, part.columns);
      }
      at += part.columns;
    }
    return whole;
  }

  Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  void set(int row, int column, Complex value) {
    re[row][column] = value.re();
    im[row][column] = value.im();
  }

  double[][] realPart() {
    return copy().re;
  }

  double[][] imaginaryPart() {
    return copy().im;
  }

  ComplexMatrix copy() {
    return part(0, rows, 0, columns);
  }

  ComplexMatrix part(int fromRow, int toRow, int fromColumn, int toColumn) {
    ComplexMatrix part = new ComplexMatrix(toRow - fromRow, toColumn - fromColumn);
    for (int i = 0; i < part.rows; i++) {
      System.arraycopy(re[fromRow + i], fromColumn, part.re[i], 0, part.columns);
      System.arraycopy(im[fromRow + i], fromColumn, part.im[i], 0, part.columns);
    }
    return part;
  }

  ComplexMatrix column(int column) {
    return part(0, rows, column, column + 1);
  }

  ComplexMatrix transposed() {
    ComplexMatrix result = new ComplexMatrix(columns, rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        result.set(j, i, get(i, j));
      }
    }
    return result;
  }

  /** This plus a multiple of the identity. */
  ComplexMatrix shifted(Complex shift) {
    ComplexMatrix result = copy();
    for (int i = 0; i < rows; i++) {
      result.set(i, i, get(i, i).plus(shift));
    }
    return result;
  }

  /** This plus a multiple of another. */
  ComplexMatrix plus(double factor, ComplexMatrix other) {
    ComplexMatrix result = copy();
    for (int i = 0; i < rows; i++) {
      result.addRow(i, Complex.real(factor), other, i);
    }
    return result;
  }

  ComplexMatrix times(double factor) {
    return new ComplexMatrix(rows, columns).plus(factor, this);
  }

  ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = new ComplexMatrix(rows, other.columns);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        product.addRow(i, get(i, k), other, k);
      }
    }
    return product;
  }

  private void addRow(int row, Complex factor, ComplexMatrix source, int sourceRow) {
    for (int j = 0; j < columns; j++) {
      set(row, j, get(row, j).plus(factor.times(source.get(sourceRow, j))));
    }
  }

  /** Frobenius's norm. */
  double norm() {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        sum += re[i][j] * re[i][j] + im[i][j] * im[i][j];
      }
    }
    return Math.sqrt(sum);
  }

  /** Solves this times X = right by Gauss and Jordan. A singular matrix gives a huge answer. */
  ComplexMatrix solve(ComplexMatrix right) {
    ComplexMatrix work = sideBySide(List.of(this, right));
    for (int k = 0; k < rows; k++) {
      int tallest = k;
      for (int i = k + 1; i < rows; i++) {
        tallest = work.get(i, k).abs() > work.get(tallest, k).abs() ? i : tallest;
      }
      Collections.swap(Arrays.asList(work.re), k, tallest);
      Collections.swap(Arrays.asList(work.im), k, tallest);
      Complex pivot = work.get(k, k).abs() > 0 ? work.get(k, k) : Complex.real(Math.ulp(1.0));
      for (int j = 0; j < work.columns; j++) {
        work.set(k, j, work.get(k, j).over(pivot));
      }
      for (int i = 0; i < rows; i++) {
        if (i != k) {
          work.addRow(i, work.get(i, k).times(-1), work, k);
        }
      }
    }
    return work.part(0, rows, rows, work.columns);
  }

  /** The exponential less the identity, by scaling and squaring. Slow poles keep their digits. */
  ComplexMatrix expm1() {
    int squarings = Math.max(0, Math.getExponent(norm()) + 2);
    ComplexMatrix small = times(Math.scalb(1.0, -squarings));
    ComplexMatrix sum = new ComplexMatrix(rows, rows);
    for (int k = SERIES_TERMS + rows; k > 0; k--) {
      sum = small.times(sum.shifted(Complex.ONE)).times(1.0 / k);
    }
    for (int i = 0; i < squarings; i++) {
      sum = sum.times(sum).plus(2, sum);
    }
    return sum;
  }
}
