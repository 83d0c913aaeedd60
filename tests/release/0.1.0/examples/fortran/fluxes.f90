! The built-in 12PN fluxes, through the C interface.
program fluxes
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  implicit none

  type, bind(c) :: kerrflux_fluxes
    real(c_double) :: Edot_inf, Edot_hor, Lzdot_inf, Lzdot_hor
  end type

  interface
    integer(c_int) function kerrflux_eval(a, p, x, out) bind(c)
      import :: c_double, c_int, kerrflux_fluxes
      real(c_double), value :: a, p, x
      type(kerrflux_fluxes), intent(out) :: out
    end function
  end interface

  type(kerrflux_fluxes) :: out

  if (kerrflux_eval(0.9_c_double, 10.0_c_double, 0.5_c_double, out) /= 0) error stop
  print '(a, es15.9)', 'Edot_inf = ', out%Edot_inf
end program
